// The interior kernel: a work-group solves one small master, by Mehrotra's predictor and corrector.
// InteriorLayout.java gives the layout, and InteriorPoint.java is the reference.
//
// Loops with barriers run at least once, and no barrier stands under a condition: PoCL copies all
// the code behind each such barrier.

// clang-format off
#include "interior/layout.h"
#include "interior/wide.h"
#include "interior/master.h"
#include "interior/sides.h"
#include "interior/start.h"
#include "interior/system.h"
#include "interior/step.h"
// clang-format on

// Leaves the corrected step in the scratch memory, and returns how far it can be followed.
FUNCTION Tally find_step(const Master* m, float kappa, LOCAL Matrix* matrix, LOCAL Board* board) {
  float target = 0.0f;
  float trust = 0.0f;
  Tally limits;
  int pass = 0;
#pragma unroll 1
  do {
    aim(m, target, trust);
    solve_system(m, pass == 0, matrix);
    limits = complete(m, 1.0f / m->header[HEADER_TO_BOUNDARY], matrix, board);
    const float shortfall = 1.0f - fmin(1.0f, 0.5f * (limits.primal + limits.dual));
    target = fmax(kappa * fmax(m->header[HEADER_LEAST_CENTRING], shortfall * shortfall),
                  0.7f * m->header[HEADER_END_KAPPA]);
    trust = fmin(1.0f, 4.0f * limits.primal * limits.dual);
  } while (++pass < 2);
  return limits;
}

FUNCTION float finite_or_zero(float value) { return fabs(value) < INFINITY ? value : 0.0f; }

FUNCTION void write_point(const Master* m, GLOBAL float* to) {
  for (int column = LOCAL_ID; column < m->columns; column += GROUP_SIZE) {
    to[column] = finite_or_zero(pairs(m, PAIR_LEADER)[column_pair(m, column)]);
  }
  for (int unknown = LOCAL_ID; unknown < m->unknowns; unknown += GROUP_SIZE) {
    to[m->columns + unknown] = finite_or_zero(pairs(m, PAIR_LEADER)[unknown]);
  }
  for (int entry = LOCAL_ID; entry < m->entries; entry += GROUP_SIZE) {
    to[m->columns + m->unknowns + entry] =
        is_link(m, entry) ? finite_or_zero(links(m, LINK_SHARE)[entry]) : 0.0f;
  }
}

KERNEL void interior(LAUNCH_PARAMETERS) {
  SHARED Matrix matrix;
  SHARED Board board;
  const Job job = THIS_JOB;
  const Master m = find_master(job);
  const float to_boundary = m.header[HEADER_TO_BOUNDARY];
  float start_kappa = m.header[HEADER_START_KAPPA];
  int restarts = as_int(m.header[HEADER_RESTARTS]);
  int iterations = 0;
  bool arrived;
  bool blocked;
  do {
    begin(&m, start_kappa);
    float kappa = start_kappa;
    float residual = 1.0f;
    int made = 0;
    bool going;
    do {
      const Tally limits = find_step(&m, kappa, &matrix, &board);
      const float shorter = fmin(limits.primal, limits.dual);
      blocked = restarts > 0 && made < 2 && shorter < m.header[HEADER_BLOCKED];
      kappa = advance(&m, to_boundary * limits.primal, to_boundary * limits.dual, &board) /
              m.header[HEADER_MASS];
      residual *= 1.0f - to_boundary * shorter;
      made++;
      const bool sound = kappa > 0.0f && kappa < INFINITY;
      arrived =
          sound && kappa <= m.header[HEADER_END_KAPPA] && residual <= m.header[HEADER_RESIDUAL];
      going = sound && !arrived && !blocked && made < as_int(m.header[HEADER_ITERATIONS]);
    } while (going);
    iterations += made;
    restarts--;
    start_kappa *= m.header[HEADER_RESTART_FACTOR];
  } while (blocked);

  write_point(&m, job.output + OUTPUT_HEADER);
  if (LOCAL_ID == 0) {
    job.output[OUTPUT_ARRIVED] = arrived ? 1.0f : 0.0f;
    job.output[OUTPUT_ITERATIONS] = (float)iterations;
  }
  FINISH_JOB;
}
