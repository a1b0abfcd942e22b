package org.weberbound.internal.model;

import java.util.List;

/**
 * Interchangeable facilities.
 *
 * @param members their indices in the instance, ascending
 * @param terms of each member
 */
public record Group(List<Integer> members, FacilityTerms terms) {
  public int size() {
    return members.size();
  }
}
