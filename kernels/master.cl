// The master kernel: sweeps of block descent in which the sites of a turn step at the same time.
// MasterKernel.java is the reference. Nothing that it returns is a bound.
//
// The first step takes the state in and the last writes it out. Between them each turn has two: one
// by site, which only reads the links, and one by customer, which writes them. So no two work-items
// add to one number, and the sums repeat bit for bit.

// clang-format off
#include "master/layout.h"
#include "master/state.h"
#include "master/wishes.h"
#include "master/newton.h"
#include "master/prices.h"
// clang-format on

FUNCTION void take_in(const Master* master, const Job job) {
  const int first = job.group * GROUP_SIZE + LOCAL_ID;
  for (int k = first; k < count_of(master, HEADER_STATE); k += job.groups * GROUP_SIZE) {
    master->state[k] = table(master, TABLE_STATE)[k];
  }
  const int blocks = count_of(master, HEADER_BLOCKS);
  for (int block = job.group * PARTS + MY_PART; block < blocks; block += job.groups * PARTS) {
    const int link = block * LANES;
    STORE_LANES(LOAD_LANES(table(master, TABLE_SHARES) + link), shares(master) + link);
    STORE_LANES((Lanes)(0.0f), share_sums(master) + link);
  }
}

// Sweeps that diverge are no fault of the device, so what is not finite is written as 0.
FUNCTION void write_out(const Master* master, const Job job) {
  const int size = count_of(master, HEADER_OUTPUT);
  const int filled = count_of(master, HEADER_STATE) + lane_count(master) - job.group * size;
  for (int k = LOCAL_ID; k < size; k += GROUP_SIZE) {
    const float value = k < filled ? master->state[job.group * size + k] : 0.0f;
    job.output[k] = fabs(value) < INFINITY ? value : 0.0f;
  }
}

FUNCTION Site find_site(const Master* master, int index, int turn) {
  Site site;
  site.index = index;
  site.record = table(master, TABLE_SITES) + index * SITE_SIZE;
  const int first = as_int(site.record[SITE_FIRST_SEGMENT]);
  site.segments = table(master, TABLE_SEGMENTS) + first * SEGMENT_SIZE;
  site.segment_count = as_int(site.record[SITE_SIZE + SITE_FIRST_SEGMENT]) - first;
  site.sharers = table(master, TABLE_SHARERS) + turn * master->rows;
  site.first_hinge = as_int(site.record[SITE_FIRST_HINGE]);
  site.end_hinge = as_int(site.record[SITE_SIZE + SITE_FIRST_HINGE]);
  site.weight = by_site(master, WEIGHT)[index];
  return site;
}

// A weight below 0 leaves the shares as they are.
FUNCTION void write_grants(const Master* master, const Site* site, float weight,
                           LOCAL const Segments* segments) {
  for (int k = LOCAL_ID; k < site->segment_count; k += GROUP_SIZE) {
    GLOBAL float* grant = grant_of(master, as_int(site->record[SITE_FIRST_SEGMENT]) + k);
    grant[GRANT_RENT] = weight < 0.0f ? 0.0f : segments->rent[k];
    grant[GRANT_WEIGHT] = weight;
    grant[GRANT_PACE] = site->record[SITE_PACE];
  }
}

FUNCTION void set_deficits(const Master* master, const Site* site, LOCAL const Segments* segments) {
  for (int e = site->first_hinge + LOCAL_ID; e < site->end_hinge; e += GROUP_SIZE) {
    GLOBAL const float* hinge = table(master, TABLE_HINGES) + e * HINGE_SIZE;
    const int end = as_int(hinge[HINGE_SIZE + HINGE_FIRST_UNDER]);
    float deficit = hinge[HINGE_THRESHOLD] * (site->weight + segments->change);
    for (int under = as_int(hinge[HINGE_FIRST_UNDER]); under < end; under++) {
      const int k = as_int(table(master, TABLE_UNDER)[under]);
      deficit -= fmax(segments->sum[AMOUNT][k] + segments->sum[EAGER][k] * segments->change, 0.0f);
    }
    by_hinge(master, DEFICIT)[e] = fmax(deficit, 0.0f);
  }
}

// An empty site rests in most sweeps. It then passes the barriers with nothing to do.
FUNCTION void step_sites(const Master* master, const Job job, int sweep_number, int turn,
                         LOCAL Segments* segments) {
  GLOBAL const float* turns = table(master, TABLE_TURNS);
  for (int k = as_int(turns[turn]) + job.group; k < as_int(turns[turn + 1]); k += job.groups) {
    const Site site = find_site(master, as_int(table(master, TABLE_TURN_SITES)[k]), turn);
    const bool rests =
        site.weight <= 0.0f && (sweep_number + site.index) % count_of(master, HEADER_REST) != 0;
    Site awake = site;
    awake.segment_count = rests ? 0 : site.segment_count;
    awake.end_hinge = rests ? site.first_hinge : site.end_hinge;
    set_rents(master, &awake, segments);
    measure(master, &awake, pieces_of(master, job.group), segments);
    if (LOCAL_ID == 0) {
      segments->change = rests ? 0.0f : descend(master, &site, segments);
      by_site(master, WEIGHT)[site.index] = site.weight + segments->change;
    }
    BARRIER();
    const bool serves = site.weight > 0.0f || segments->change > 0.0f;
    write_grants(master, &site, serves ? site.weight + segments->change : -1.0f, segments);
    if (serves) {
      set_deficits(master, &site, segments);
    }
    BARRIER();
  }
}

KERNEL void master(LAUNCH_PARAMETERS) {
  SHARED Segments segments;
  const Job job = THIS_JOB;
  if (JOB_IS_OVER) {
    return;
  }
  const Master view = find_master(job);
  const int turns = count_of(&view, HEADER_TURNS);
  const int turns_made = (job.step - 1) / 2;
  if (job.step == 0) {
    take_in(&view, job);
  } else if (job.step == job.steps - 1) {
    write_out(&view, job);
  } else {
    GLOBAL const float* sweep =
        table(&view, TABLE_SWEEPS) + turns_made / turns * (SWEEP_TURNS + turns);
    const int turn = as_int(sweep[SWEEP_TURNS + turns_made % turns]);
    const bool ends_sweep = turns_made % turns == turns - 1;
    if (job.step % 2 == 1) {
      step_sites(&view, job, as_int(sweep[SWEEP_NUMBER]), turn, &segments);
    } else {
      price_customers(&view, job, sweep, turn, ends_sweep);
      price_rows(&view, job, sweep, ends_sweep, segments.rent);
      if (ends_sweep) {
        average_sites(&view, job, sweep);
      }
    }
  }
  FINISH_JOB;
}
