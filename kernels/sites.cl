// The site kernel: a work-group values one site, and may move it downhill and value it again.
// SiteJob.java states the problem, and SiteSearch.java is the reference.
//
// Loops with barriers run at least once, and few barriers stand under a condition: PoCL copies all
// the code behind each such barrier, and its build time doubles.

// clang-format off
#include "sites/layout.h"
#include "sites/site.h"
#include "sites/tally.h"
#include "sites/near.h"
#include "sites/amounts.h"
#include "sites/simplex.h"
#include "sites/descent.h"
// clang-format on

#define DEPTH_GROWTH 4.0f

FUNCTION void load_guess(const Site* site, GLOBAL const float* input) {
  for (int cut = LOCAL_ID; cut <= site->cuts; cut += GROUP_SIZE) {
    by_cut(site, CUT_RAISE)[cut] =
        cut < site->cuts ? segment_slope(site, cut, 0) : -site->header[SITE_MU];
  }
  BARRIER();
  for (int k = LOCAL_ID; k < as_int(site->header[SITE_RAISE_COUNT]); k += GROUP_SIZE) {
    GLOBAL const float* pair = input + as_int(site->header[SITE_RAISES]) + ENTRY * k;
    by_cut(site, CUT_RAISE)[as_int(pair[0])] = pair[1];
  }
  BARRIER();
}

// Solves the knapsack on the nearest blocks, and on more until they were enough. Returns a status.
FUNCTION int find_multipliers(Site* site, int* rows, LOCAL Basis* basis, LOCAL Board* board) {
  const float guess = capacity_price(site);
  float depth = site->header[SITE_DEPTH];
  int scans = 0;
  int status;
  do {
    const int near = list_blocks(site, fmax(guess, capacity_price(site)) - depth, board);
    site->listed = near > site->room ? 0 : near;
    fill_slots(site);
    *rows = solve(site, basis, board);
    const bool enough = lists_enough(site, board);
    status = enough && *rows != NONE ? STATUS_SOLVED : STATUS_UNSOLVED;
    status = near > site->room ? STATUS_NO_ROOM : status;
    depth *= enough ? 1.0f : DEPTH_GROWTH;
  } while ((status == STATUS_UNSOLVED) & (++scans < MAX_SCANS));
  return status;
}

// Lists the raises that are not full, as far as there is room, and returns how many there are.
FUNCTION int write_raises(const Site* site, int room, GLOBAL float* to, LOCAL Board* board) {
  int count = 0;
  int first = 0;
  do {
    const int cut = first + LOCAL_ID;
    const bool wanted =
        cut < site->cuts && by_cut(site, CUT_RAISE)[cut] < segment_slope(site, cut, 0);
    const int place = take_place(wanted, &count, board);
    if (wanted && place < room) {
      to[ENTRY * place] = as_float(cut);
      to[ENTRY * place + 1] = by_cut(site, CUT_RAISE)[cut];
    }
    first += GROUP_SIZE;
  } while (first < site->cuts);
  return count;
}

FUNCTION float amount_in(const Site* site, int slot, LOCAL const Basis* basis, int rows) {
  const float state = slots(site, SLOT_STATE)[slot];
  const float upper = slots(site, SLOT_UPPER)[slot];
  float amount = state == FULL ? upper : 0.0f;
  for (int row = 0; row < rows && state == BASIC; row++) {
    amount = basis->basic[row] == slot ? fmin(fmax(basis->level[row], 0.0f), upper) : amount;
  }
  return slot < SEGMENT_SLOTS ? 0.0f : amount;
}

FUNCTION void write_links(const Site* site, LOCAL const Basis* basis, int rows, GLOBAL float* to) {
  for (int b = LOCAL_ID; b < site->listed; b += GROUP_SIZE) {
    unsigned served = (unsigned)listed_ints(site, LISTED_FULL)[b];
    for (int row = 0; row < rows; row++) {
      const int bit = basis->basic[row] - SEGMENT_SLOTS - b * BLOCK;
      served |= bit >= 0 && bit < BLOCK && basis->level[row] > 0.0f ? 1u << bit : 0u;
    }
    const int block = listed_ints(site, LISTED_BLOCK)[b];
    to[ENTRY * b] = as_float(block << MASK_BITS | (int)(served & 0xffu));
    to[ENTRY * b + 1] = as_float((int)(served >> MASK_BITS));
  }
}

// Returns the sums that the output starts with, and lays the shipments out for the descent.
FUNCTION Tally sum_shipments(const Site* site, LOCAL const Basis* basis, int rows,
                             LOCAL Board* board) {
  Tally tally = no_tally();
  float carry = 0.0f;
  for (int slot = LOCAL_ID; slot < slot_count(site); slot += GROUP_SIZE) {
    const float amount = amount_in(site, slot, basis, rows);
    Offset to = {0.0f, 0.0f, 0.0f};
    float weight = 0.0f;
    if (amount > 0.0f) {
      const int j = customer_in(site, slot);
      to = offset_to(site, j);
      weight = amount * unit_cost(site, j);
      const float distance = length_of(site, to);
      const float gain = -amount * slots(site, SLOT_REDUCED)[slot] - carry;
      const float gains = tally.sum[OUTPUT_GAINS] + gain;
      carry = (gains - tally.sum[OUTPUT_GAINS]) - gain;
      tally.sum[OUTPUT_GAINS] = gains;
      tally.sum[OUTPUT_LOAD] += amount;
      tally.sum[OUTPUT_COST] += weight * distance;
      tally.sum[OUTPUT_DISTANCE] += amount * distance;
      tally.sum[OUTPUT_WEIGHT] += weight;
      tally.sum[OUTPUT_TURNOVER] += amount * fabs(site->common[COMMON_HEADER + j]);
    }
    slots(site, SLOT_X)[slot] = to.x;
    slots(site, SLOT_Y)[slot] = to.y;
    slots(site, SLOT_Z)[slot] = to.z;
    slots(site, SLOT_WEIGHT)[slot] = weight;
    slots(site, SLOT_DIRECTION)[slot] = 1.0f;
  }
  gather(&tally, SUMS, board);
  return tally;
}

KERNEL void sites(LAUNCH_PARAMETERS) {
  SHARED Board board;
  SHARED Basis basis;
  const Job job = THIS_JOB;
  Site site = find_site(job);
  const int raise_room = as_int(job.input[INPUT_RAISE_ROOM]);
  const int link_room = as_int(job.input[INPUT_LINK_ROOM]);
  for (int k = LOCAL_ID; k < OUTPUT_HEADER + ENTRY * (raise_room + link_room); k += GROUP_SIZE) {
    job.output[k] = 0.0f;
  }
  load_guess(&site, job.input);

  Tally sums = no_tally();
  int rows = 0;
  int moves = -1;
  int status;
  bool going;
  do {
    moves++;
    status = find_multipliers(&site, &rows, &basis, &board);
    sums = sum_shipments(&site, &basis, rows, &board);
    going = status == STATUS_SOLVED && moves < as_int(site.header[SITE_MOVES]) &&
            sums.sum[OUTPUT_WEIGHT] > 0.0f;
    if (going) {
      going = descend(&site, sums.sum[OUTPUT_WEIGHT], &board);
    }
  } while (going);

  const int raises = write_raises(&site, raise_room, job.output + OUTPUT_HEADER, &board);
  status = status == STATUS_SOLVED && raises > raise_room ? STATUS_NO_ROOM : status;
  if (status == STATUS_SOLVED && link_room > 0) {
    write_links(&site, &basis, rows, job.output + OUTPUT_HEADER + ENTRY * raise_room);
  }
  if (LOCAL_ID == 0) {
#pragma unroll
    for (int k = 0; k < SUMS; k++) {
      job.output[k] = sums.sum[k];
    }
    job.output[OUTPUT_MU] = capacity_price(&site);
    job.output[OUTPUT_FINE] = site.fine.x;
    job.output[OUTPUT_FINE + 1] = site.fine.y;
    job.output[OUTPUT_FINE + 2] = site.fine.z;
    job.output[OUTPUT_STATUS] = as_float(status);
    job.output[OUTPUT_MOVES] = as_float(moves);
    job.output[OUTPUT_RAISES] = as_float(raises);
    job.output[OUTPUT_BLOCKS] = as_float(site.listed);
  }
  FINISH_JOB;
}
