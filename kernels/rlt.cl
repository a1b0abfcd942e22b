// The RLT kernel: a work-group runs one node's dual ascent, by primal-dual hybrid gradient steps
// that are reflected and drawn towards the last restart. RltAscent.java is the reference.

// clang-format off
#include "rlt/layout.h"
#include "rlt/arcs.h"
#include "rlt/lines.h"
#include "rlt/subproblem.h"
// clang-format on

FUNCTION void copy_iterate(const Node* node, GLOBAL const float* from, GLOBAL float* to) {
  for (int k = LOCAL_ID * SPAN; k < iterate_size(node); k += GROUP_SIZE * SPAN) {
    STORE(LOAD(from + k), to + k);
  }
}

// Step -1 moves nothing, but finds the forces of the start's multipliers. The last step of a round
// is plain, so that no multiplier is negative after it.
FUNCTION Blend blend_of(int step) {
  const float pull = 1.0f / (float)(max(step, 0) + 2);
  const bool plain = step == ROUND_STEPS - 1;
  Blend blend;
  blend.of_new = step < 0 ? 0.0f : (plain ? 1.0f : 2.0f * (1.0f - pull));
  blend.of_old = step < 0 ? 1.0f : (plain ? 0.0f : pull - 1.0f);
  blend.of_anchor = step < 0 || plain ? 0.0f : pull;
  return blend;
}

KERNEL void rlt(LAUNCH_PARAMETERS) {
  const Job job = THIS_JOB;
  SHARED float partial[CUTS * GROUP_SIZE];
  const Node node = find_node(&job);
  GLOBAL const float* start = node.input + start_offset(&node);
  copy_iterate(&node, start, node.iterate);
  copy_iterate(&node, start, job.output + HEADER);
  for (int k = 2 * iterate_size(&node) + LOCAL_ID; k < scratch_size(&node); k += GROUP_SIZE) {
    job.scratch[k] = 0.0f;
  }

  float best = -INFINITY;
  int done = 0;
  bool going = true;
  while (going) {
    copy_iterate(&node, node.iterate, node.iterate + iterate_size(&node));
    BARRIER();
    for (int step = done == 0 ? -1 : 0; step < ROUND_STEPS; step++) {
      const Blend blend = blend_of(step);
      step_sites(&node, blend);
      BARRIER();
      step_arcs(&node, blend, partial);
      BARRIER();
      step_prices(&node, blend, partial);
      BARRIER();
    }
    done++;
    const float value = subproblem_value(&node, partial);
    const float target = node.input[TARGET];
    const float patience = node.input[PATIENCE];
    const bool hopeful = patience == 0.0f || value + patience * fabs(value - best) >= target;
    if (value > best && value < INFINITY) {
      best = value;
      copy_iterate(&node, node.iterate, job.output + HEADER);
    }
    going = done < (int)node.input[ROUNDS] && best < target && hopeful;
  }
  for (int k = LOCAL_ID; k < HEADER; k += GROUP_SIZE) {
    job.output[k] = k == VALUE ? best : (k == ROUNDS_DONE ? (float)done : 0.0f);
  }
  FINISH_JOB;
}
