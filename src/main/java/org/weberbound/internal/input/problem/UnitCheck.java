package org.weberbound.internal.input.problem;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weberbound.Distance;
import org.weberbound.DistanceUnit;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.source.StatedDistance;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.text.Measure;
import org.weberbound.internal.wording.ReadingOption;

/**
 * Holds the units that people write beside distances and rates against the problem's. None is
 * converted: whoever writes one limit in miles has rates per mile too, which do not say so.
 *
 * @param unit the problem's; none where distances are in the unit of the coordinates
 */
record UnitCheck(Optional<DistanceUnit> unit) {
  private static final Pattern KM = word("t?kms?|kilomet(er|re)s?");
  private static final Pattern MI = word("mi|miles?");
  private static final Pattern OTHER =
      word("m|met(er|re)s?|ft|feet|nmi?|h|hrs?|hours?|mins?|minutes?|days?|time");

  private static final Pattern FACTOR =
      Pattern.compile("(?i)\\b(100+|1[,.]000|cents?|ct|pence|cwt)\\b|[¢%]");

  static UnitCheck of(
      boolean geographic, Optional<Distance> distance, Optional<DistanceUnit> unit) {
    boolean onSphere = geographic && distance.map(Distance.GREAT_CIRCLE::equals).orElse(true);
    return new UnitCheck(onSphere ? Optional.of(unit.orElse(DistanceUnit.KM)) : Optional.empty());
  }

  /** Returns the check for a file that states neither a distance nor a unit. */
  static UnitCheck of(boolean geographic, ReadSettings options) {
    return of(geographic, options.distance(), options.unit());
  }

  boolean isMiles() {
    return unit.equals(Optional.of(DistanceUnit.MI));
  }

  /** Returns the distance of an option, unless it was given in another unit. */
  double valueOf(StatedDistance distance, ReadingOption option, Source source) {
    DistanceUnit stated = distance.unit();
    if (stated != null && !unit.equals(Optional.of(stated))) {
      throw source.error(option + " " + conflict(stated.symbol()) + "; " + cure(stated.symbol()));
    }
    return distance.value();
  }

  void checkDistanceHeading(Header header, int column) {
    String phrase = header.heading(column).phrase();
    checkHeading(header, column, lengthIn(phrase).or(() -> find(OTHER, phrase)));
  }

  void checkRateHeading(Header header, int column) {
    checkHeading(header, column, lengthIn(header.heading(column).phrase()));
    if (FACTOR.matcher(header.name(column)).find()) {
      header
          .source()
          .warn(
              "column " + header.label(column) + " was read as it stands, without a factor",
              "state the whole cost of one unit of amount and distance");
    }
  }

  /** Throws a {@link BadRowException} for a distance with any unit but the problem's. */
  void checkDistance(Row row, int column) {
    checkCell(column, unitOf(row, column).map(text -> lengthIn(text).orElse(text)));
  }

  /** Throws a {@link BadRowException} for a rate per another length than the problem's. */
  void checkRate(Row row, int column) {
    checkCell(column, unitOf(row, column).flatMap(UnitCheck::lengthIn));
  }

  private void checkHeading(Header header, int column, Optional<String> stated) {
    if (stated.isEmpty() || agrees(stated.get())) {
      return;
    }
    String subject = "column " + header.label(column) + " ";
    if (unit.isPresent()) {
      throw header.error(subject + conflict(stated.get()) + "; " + cure(stated.get()));
    }
    // The coordinates may well be in that unit.
    header.source().warn(subject + "was taken to be in the unit of the coordinates", "");
  }

  private void checkCell(int column, Optional<String> stated) {
    if (stated.isPresent() && !agrees(stated.get())) {
      throw new BadRowException(column, conflict(stated.get()), cure(stated.get()));
    }
  }

  private boolean agrees(String stated) {
    return unit.filter(own -> own.symbol().equals(stated)).isPresent();
  }

  private String conflict(String stated) {
    return "is in "
        + Source.quote(stated)
        + ", but distances are in "
        + unit.map(DistanceUnit::symbol).orElse("the unit of the coordinates");
  }

  private String cure(String stated) {
    if (unit.isEmpty()) {
      return "state it in that, as a bare number";
    }
    return "state it in "
        + unit.get().symbol()
        + Stream.of(DistanceUnit.values())
            .filter(other -> other.symbol().equals(stated))
            .map(other -> ", or give " + ReadingOption.UNIT.with("DistanceUnit." + other.name()))
            .findFirst()
            .orElse("");
  }

  private static Optional<String> unitOf(Row row, int column) {
    return row.cell(column).measure().map(Measure::unit).filter(text -> !text.isEmpty());
  }

  private static Optional<String> lengthIn(String text) {
    return find(KM, text)
        .map(found -> DistanceUnit.KM)
        .or(() -> find(MI, text).map(found -> DistanceUnit.MI))
        .map(DistanceUnit::symbol);
  }

  private static Optional<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).findFirst();
  }

  private static Pattern word(String choices) {
    return Pattern.compile("\\b(" + choices + ")\\b");
  }
}
