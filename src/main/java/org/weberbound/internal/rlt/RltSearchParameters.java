package org.weberbound.internal.rlt;

import org.weberbound.internal.tuning.Tuning;

/**
 * How much work the RLT method gives to a node and to a task.
 *
 * @param rounds the most rounds of ascent from a parent's iterate; more would save fewer nodes than
 *     they cost
 * @param coldRounds the same for a node without one
 * @param surrogateRounds the rounds at the root whose multipliers make the surrogate constraint
 * @param patience an ascent gives up when this many rounds like its last would not reach the cutoff
 * @param overshoot the kernel aims this share past the cutoff, so that its rounding seldom costs a
 *     split
 * @param descentInterval location-allocation starts from the first node of a task and from one in
 *     so many after it
 * @param operationsPerNanosecond turns the kernel's operations into effort, with the host's share
 *     of a node
 * @param hostTaskOperations a task on the host takes nodes for about this many operations a round:
 *     a few milliseconds
 * @param deviceOperations the same for all tasks together on a device, which keeps their arrays to
 *     about 100 MB
 * @param deviceLoads how many devices' worth of nodes are under way, so that the host prepares one
 *     while the device bounds another
 * @param tasksPerThread how many tasks are under way for each thread
 */
record RltSearchParameters(
    int rounds,
    int coldRounds,
    int surrogateRounds,
    double patience,
    double overshoot,
    int descentInterval,
    int operationsPerNanosecond,
    long hostTaskOperations,
    long deviceOperations,
    int deviceLoads,
    int tasksPerThread) {
  static final RltSearchParameters TUNED =
      Tuning.of(
          new RltSearchParameters(
              /* rounds= */ 6,
              /* coldRounds= */ 12,
              /* surrogateRounds= */ 30,
              /* patience= */ 4,
              /* overshoot= */ 1e-5,
              /* descentInterval= */ 16,
              /* operationsPerNanosecond= */ 40,
              /* hostTaskOperations= */ 50_000_000,
              /* deviceOperations= */ 8_000_000_000L,
              /* deviceLoads= */ 2,
              /* tasksPerThread= */ 2));
}
