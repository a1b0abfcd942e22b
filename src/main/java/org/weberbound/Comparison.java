package org.weberbound;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.compare.NetworkChange.Fate;

/**
 * What a plan saves and changes against a {@link CurrentNetwork}. A customer's site is the one that
 * sends it the most. Immutable.
 */
public final class Comparison {
  private final NetworkChange change;

  Comparison(NetworkChange change) {
    this.change = change;
  }

  /** Returns today's total cost. */
  public double costToday() {
    return change.costToday();
  }

  /**
   * Returns today's cost less the plan's, which is negative if the plan is dearer. See also {@link
   * CurrentNetwork#brokenRules()}.
   */
  public double saving() {
    return change.saving();
  }

  /**
   * Returns the id of the plan's facility that one of today's sites becomes, or nothing if it
   * closes. That is one at the same place or anchored there, or else a free one with which it
   * shares at least a third of the load of each. No two sites become the same facility.
   *
   * @throws InvalidInputException if none of today's sites has this id
   */
  public Optional<String> successorOf(String siteToday) {
    int site =
        change.today().result().sites().stream().map(Site::facility).toList().indexOf(siteToday);
    if (site < 0) {
      throw new InvalidInputException("none of today's sites is named \"" + siteToday + "\"");
    }
    int successor = change.pairing().successor(site);
    return successor < 0 ? Optional.empty() : Optional.of(change.plan().facilityId(successor));
  }

  /** Returns the ids of the customers who go to another facility than their site's successor. */
  public List<String> customersChangingSite() {
    return customers(Fate.CHANGES_SITE);
  }

  /** Returns the ids of the customers who go to their site's successor, at another place. */
  public List<String> customersWhoseSiteMoves() {
    return customers(Fate.SITE_MOVES);
  }

  private List<String> customers(Fate fate) {
    return IntStream.range(0, change.plan().problem().customers().size())
        .filter(j -> change.fate(j) == fate)
        .mapToObj(change.plan()::customerId)
        .toList();
  }

  @Override
  public String toString() {
    return "Comparison[cost today " + costToday() + ", saving " + saving() + "]";
  }
}
