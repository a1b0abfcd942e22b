package org.weberbound.internal.model;

import java.util.List;
import org.weberbound.internal.geometry.SiteRegion;

/**
 * Interchangeable facilities: the same capacity, unit costs and region.
 *
 * @param members their indices in the instance, ascending
 * @param capacity of each member
 * @param costRow which of the instance's distinct rows of unit costs they have
 * @param region where each may stand
 */
public record Group(List<Integer> members, double capacity, int costRow, SiteRegion region) {
  public int size() {
    return members.size();
  }
}
