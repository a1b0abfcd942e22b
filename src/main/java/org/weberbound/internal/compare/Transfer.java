package org.weberbound.internal.compare;

/**
 * The customers whose main supplier is one site today and one site in the plan.
 *
 * @param from the position of today's site
 * @param to the position of the plan's facility
 * @param customers how many there are
 * @param demand their total demand
 * @param saving how much less their shipments cost in the plan, which may be negative
 */
public record Transfer(int from, int to, int customers, double demand, double saving) {
  Transfer plus(Transfer other) {
    return new Transfer(
        from, to, customers + other.customers, demand + other.demand, saving + other.saving);
  }
}
