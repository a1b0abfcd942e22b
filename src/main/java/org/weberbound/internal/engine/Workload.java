package org.weberbound.internal.engine;

/**
 * What is known about a solve before it starts, for choosing an engine.
 *
 * @param kernel the kernel that gives its bounds, whose devices any others follow
 * @param facilities facilities in the problem
 * @param customers customers in the problem
 * @param seconds the time limit
 */
public record Workload(Kernel kernel, int facilities, int customers, double seconds) {}
