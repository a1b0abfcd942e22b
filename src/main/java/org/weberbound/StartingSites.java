package org.weberbound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberbound.internal.wording.Phrase;

/** Takes the sites that a search starts from out of an earlier result. */
final class StartingSites {
  private StartingSites() {}

  /**
   * Returns sites in the order of the problem's facilities. They are matched by id, and the busiest
   * of the unmatched ones fill the gaps; the solver places whatever is still missing. A closed
   * facility has no site.
   */
  static List<Location> of(ResultFile stored, String source, Problem problem) {
    if (stored.isGeographic() != problem.isGeographic()) {
      throw new InvalidInputException(
          source
              + ": "
              + Phrase.START_NEEDS_SITES.text()
              + " in "
              + (problem.isGeographic() ? "lat and lon" : "x and y")
              + ", as the instance has");
    }
    Map<String, Site> unused = new LinkedHashMap<>();
    Result result = stored.result();
    result.sites().stream()
        .filter(site -> result.isOpen(site.facility()))
        .forEach(site -> unused.put(site.facility(), site));
    boolean anyClosed = unused.size() < result.sites().size();
    List<Optional<Location>> matched = new ArrayList<>();
    for (Facility facility : problem.facilities()) {
      matched.add(
          Optional.ofNullable(unused.remove(facility.id()))
              .map(Site::location)
              .or(facility::anchor));
    }
    Iterator<Site> spare =
        unused.values().stream()
            .sorted(Comparator.comparingDouble(Site::load).reversed())
            .iterator();
    List<Location> sites = new ArrayList<>();
    for (int i = 0; i < matched.size(); i++) {
      Optional<Location> site = matched.get(i);
      if (site.isEmpty() && !spare.hasNext() && anyClosed) {
        site = takeLater(matched, i, problem.facilities());
      }
      if (site.isEmpty() && !spare.hasNext()) {
        break;
      }
      sites.add(site.orElseGet(() -> spare.next().location()));
    }
    return sites;
  }

  /** A start has no holes, so a later facility gives its site to one that was closed. */
  private static Optional<Location> takeLater(
      List<Optional<Location>> matched, int hole, List<Facility> facilities) {
    for (int i = matched.size() - 1; i > hole; i--) {
      if (matched.get(i).isPresent() && facilities.get(i).anchor().isEmpty()) {
        return matched.set(i, Optional.empty());
      }
    }
    return Optional.empty();
  }
}
