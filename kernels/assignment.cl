// The assignment kernel: descents that move sites and capacity prices together, as
// AssignmentJob.java describes. Step 0 loads the sites. After it, steps over customers, a work-item
// each, take turns with steps over sites, a work-group each.

// clang-format off
#include "assignment/data.h"
#include "assignment/layout.h"
#include "assignment/start.h"
#include "assignment/metric.h"
#include "assignment/customers.h"
#include "assignment/sums.h"
#include "assignment/sites.h"
// clang-format on

FUNCTION void report_site(const Start* start, int i, float load, GLOBAL float* output) {
  for (int field = 0; field <= PRICE; field++) {
    output[field] = STATE(field, i);
  }
  output[LOAD] = load;
  output[SPREAD] = STATE(STATE_SPREAD, i);
}

// Also clears the last place for a site if it stays unused.
FUNCTION void report_tile(const Start* start, GLOBAL float* output) {
  for (int k = LOCAL_ID; k < TILE; k += GROUP_SIZE) {
    output[k] = CHOICE(CHOICE_BEST, start->tile * TILE + k);
    output[TILE + k] = CHOICE(CHOICE_OFFER, start->tile * TILE + k);
  }
  const int last = (start->sites - 1) / start->tiles;
  const int unused = last * start->tiles + start->tile < start->sites ? 0 : SITE_SIZE;
  for (int k = LOCAL_ID; k < unused; k += GROUP_SIZE) {
    output[2 * TILE + last * SITE_SIZE + k] = 0.0f;
  }
}

FUNCTION void step_sites(const Job* job, const Start* start, bool due, LOCAL unsigned int* marked,
                         LOCAL float* partial) {
  const int pass = job->step / 2 - 1;
  const int passes = (int)job->input[PASSES];
  const float heat = job->input[FIRST_HEAT] * pow(job->input[COOLING], (float)(pass + 1));
  const int sites = due ? start->sites : 0;
  if (due && pass == passes - 1) {
    report_tile(start, job->output);
  }
  int i = start->tile;
  do {
    add_up(start, i, i < sites, marked, partial);
    if (LOCAL_ID == 0 && i < sites) {
      step_site(start, i, partial, pass, passes, heat);
      if (pass == passes - 1) {
        report_site(start, i, partial[SUM_LOAD],
                    job->output + 2 * TILE + i / start->tiles * SITE_SIZE);
      }
    }
    BARRIER();
    i += start->tiles;
  } while (i < sites);
}

KERNEL void assignment(LAUNCH_PARAMETERS) {
  const Job job = THIS_JOB;
  SHARED unsigned int marked[GROUP_SIZE];
  SHARED float partial[SUMS * GROUP_SIZE];
  if (JOB_IS_OVER) {
    return;
  }
  const Start start = find_start(&job);
  const int to_load = job.step == 0 ? start.sites : 0;
  for (int i = start.tile * GROUP_SIZE + LOCAL_ID; i < to_load; i += start.tiles * GROUP_SIZE) {
    load_site(&start, i);
  }
  // Every step passes through both, since PoCL miscompiles barriers under a condition.
  assign_tile(&start, job.step % 2 == 1, marked, partial);
  step_sites(&job, &start, job.step % 2 == 0 && job.step > 0, marked, partial);
  FINISH_JOB;
}
