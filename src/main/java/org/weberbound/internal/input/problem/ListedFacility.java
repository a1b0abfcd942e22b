package org.weberbound.internal.input.problem;

import java.util.Map;
import org.weberbound.Facility;
import org.weberbound.internal.input.source.ReadSettings;

/**
 * A facility as a file has it, before the options fill in what it leaves open.
 *
 * @param site its id, capacity and place, and whether it is optional
 * @param terms those that it states; a stated 0 is not left open
 */
record ListedFacility(Facility site, Map<FacilityTerm, Double> terms) {
  static ListedFacility free(String id, boolean optional) {
    return new ListedFacility(Facility.of(id, Facility.UNLIMITED).withOptional(optional), Map.of());
  }

  boolean isPlaced() {
    return site.anchor().isPresent();
  }

  boolean isUnlimited() {
    return site.capacity() == Facility.UNLIMITED;
  }

  Facility completedBy(ReadSettings options) {
    double capacity = isUnlimited() ? options.capacity().orElse(site.capacity()) : site.capacity();
    Facility free = Facility.of(site.id(), capacity).withOptional(site.isOptional());
    Facility facility = site.anchor().map(at -> free.within(site.radius(), at)).orElse(free);
    for (FacilityTerm term : FacilityTerm.values()) {
      double given = options.number(term.option()).orElse(0.0);
      facility = term.set(facility, terms.getOrDefault(term, given));
    }
    return facility;
  }
}
