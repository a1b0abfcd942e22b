package org.weberbound.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.weberbound.DistanceUnit;
import org.weberbound.Location;
import org.weberbound.internal.output.FacilityFigures;
import org.weberbound.internal.output.NearestTown;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.PlanFigures;

/**
 * What the page calls a network's sites: by the user's own names, or else by their candidates or
 * towns.
 */
final class Names {
  /** The ids that rows get when the input has none, which tell a reader nothing. */
  private static final Pattern NUMBERED_FACILITY = Pattern.compile("f\\d+");

  private static final Pattern NUMBERED_CUSTOMER = Pattern.compile("c\\d+");

  /** A candidate's id that has a word in it, unlike "7" or "k7". */
  private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

  private static final double IN_TOWN_KM = 2;

  /** Farther off, the town's name alone would mislead. */
  private static final double NEAR_TOWN_KM = 30;

  private static final int MAX_LENGTH = 80;

  private final PlanFigures plan;
  private final List<String> sites;

  Names(PlanFigures plan) {
    this.plan = plan;
    Map<String, Long> uses =
        plan.facilities().stream()
            .filter(FacilityFigures::hasPlace)
            .collect(Collectors.groupingBy(this::title, Collectors.counting()));
    sites =
        plan.facilities().stream()
            .map(one -> uses.getOrDefault(title(one), 0L) > 1 ? distinctTitle(one) : title(one))
            .toList();
  }

  /** Returns a user's text at a length that a page can hold thousands of. */
  static String clipped(String text) {
    return clipped(text, MAX_LENGTH);
  }

  static String clipped(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }

  String site(int facility) {
    return sites.get(facility);
  }

  /** Returns where a site is, such as "12 km NE of Rogers, AR", or "" if nothing can be said. */
  String whereabouts(int facility) {
    FacilityFigures figures = plan.facilities().get(facility);
    if (figures.town().isEmpty()) {
      return nearCustomer(figures.nearestCustomer());
    }
    NearestTown town = figures.town().get();
    if (!isNamedAfterTown(figures)) {
      return seenFrom(town, town.fullName());
    }
    return town.km() > NEAR_TOWN_KM ? "" : seenFrom(town, "town");
  }

  /** Returns a site's coordinates, after the id that its name took the place of. */
  String reference(int facility) {
    FacilityFigures figures = plan.facilities().get(facility);
    Location at = figures.site().location();
    String place =
        plan.problem().isGeographic()
            ? String.format(Locale.ROOT, "%.4f, %.4f", at.lat(), at.lon())
            : Numbers.ungrouped(at.x()) + ", " + Numbers.ungrouped(at.y());
    return isNamedAfterTown(figures) || isNamedAfterCandidate(figures)
        ? clipped(figures.site().facility()) + " at " + place
        : place;
  }

  private String nearCustomer(int customer) {
    String id = plan.customerId(customer);
    String known = NUMBERED_CUSTOMER.matcher(id).matches() ? "" : "customer " + id;
    return List.of(plan.details().city(customer), plan.details().name(customer), known).stream()
        .filter(text -> !text.isEmpty())
        .findFirst()
        .map(text -> "near " + clipped(text))
        .orElse("");
  }

  /** Returns which candidate a site stands on, unless its name says so, or else "". */
  String candidate(int facility) {
    FacilityFigures figures = plan.facilities().get(facility);
    String kind = plan.problem().hasCandidatesAtCustomers() ? "at customer " : "on candidate ";
    return isNamedAfterCandidate(figures)
        ? ""
        : figures.candidate().map(id -> kind + clipped(id)).orElse("");
  }

  private static boolean isNumbered(FacilityFigures figures) {
    return NUMBERED_FACILITY.matcher(figures.site().facility()).matches();
  }

  private boolean isNamedAfterCandidate(FacilityFigures figures) {
    return isNumbered(figures)
        && !plan.problem().hasCandidatesAtCustomers()
        && figures.candidate().filter(id -> WORD.matcher(id).find()).isPresent();
  }

  private boolean isNamedAfterTown(FacilityFigures figures) {
    return figures.town().isPresent() && isNumbered(figures) && !isNamedAfterCandidate(figures);
  }

  private String title(FacilityFigures figures) {
    if (isNamedAfterCandidate(figures)) {
      return clipped(figures.candidate().orElseThrow());
    }
    if (!isNamedAfterTown(figures)) {
      return clipped(figures.site().facility());
    }
    NearestTown town = figures.town().orElseThrow();
    return town.km() > NEAR_TOWN_KM ? seenFrom(town, town.fullName()) : town.fullName();
  }

  private String seenFrom(NearestTown town, String name) {
    DistanceUnit unit = plan.problem().unit();
    return town.km() < IN_TOWN_KM
        ? "in " + name
        : Numbers.rounded(town.distanceIn(unit))
            + " "
            + unit.symbol()
            + " "
            + town.direction()
            + " of "
            + name;
  }

  private String distinctTitle(FacilityFigures figures) {
    return isNamedAfterTown(figures) || isNamedAfterCandidate(figures)
        ? title(figures) + " (" + clipped(figures.site().facility()) + ")"
        : title(figures);
  }
}
