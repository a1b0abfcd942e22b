package org.weberbound;

/**
 * How a result was reached.
 *
 * @param method the method used, never {@link Method#AUTO}
 * @param backend the back end that finished the work, never {@link Backend#AUTO}
 * @param device the name of its device or devices
 * @param nodes nodes bounded
 * @param seconds the duration of the solve
 */
public record Statistics(
    Method method, Backend backend, String device, long nodes, double seconds) {}
