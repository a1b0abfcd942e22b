package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Optional;
import org.weberbound.CandidateSite;
import org.weberbound.DistanceUnit;
import org.weberbound.ServiceLevel;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.wording.ReadingOption;

/** Lays the options, and the tables that they name, over the rules of a file. */
final class RuleOptions {
  /** No road is shorter than the straight line, and no network's are three times as long. */
  private static final double MAX_LIKELY_CIRCUITY = 3;

  private final FileContent file;
  private final Contents contents;
  private final Source source;
  private final ReadSettings options;
  private final UnitCheck units;

  RuleOptions(FileContent file, Contents contents, Source source) {
    this.file = file;
    this.contents = contents;
    this.source = source;
    options = source.options();
    units =
        UnitCheck.of(
            contents.geographic(), options.distance().or(contents::distance), statedUnit());
  }

  UnitCheck units() {
    return units;
  }

  Rules read() {
    checkUnit();
    checkColumnsApply();
    checkSheetApplies(ReadingOption.CANDIDATE_SHEET, ReadingOption.CANDIDATE_TABLE);
    checkSheetApplies(ReadingOption.SUPPLIER_SHEET, ReadingOption.SUPPLIER_TABLE);
    Rules own = contents.rules();
    boolean atCustomers = options.isOn(ReadingOption.CANDIDATES_AT_CUSTOMERS);
    Optional<List<CandidateSite>> candidates =
        placeTable(ReadingOption.CANDIDATE_TABLE, PlaceTable.Kind.CANDIDATES)
            .map(CandidateReader::read);
    return new Rules(
        options.number(ReadingOption.RATE).or(own::rate),
        circuity(),
        statedUnit(),
        options
            .maxDistance()
            .map(limit -> units.valueOf(limit, ReadingOption.MAX_DISTANCE, source))
            .or(own::maxDistance),
        options.services().isEmpty() ? own.service() : service(),
        options.isOn(ReadingOption.SINGLE_SOURCE) || own.singleSource(),
        own.open(),
        atCustomers || (candidates.isEmpty() && own.candidatesAtCustomers()),
        atCustomers ? List.of() : candidates.orElse(own.candidates()),
        placeTable(ReadingOption.SUPPLIER_TABLE, PlaceTable.Kind.SUPPLIERS)
            .map(table -> SupplierReader.read(table, units))
            .orElse(own.suppliers()));
  }

  private Optional<DistanceUnit> statedUnit() {
    return options.unit().or(contents.rules()::unit);
  }

  private List<ServiceLevel> service() {
    if (!contents.rules().service().isEmpty()) {
      source.note("the given service levels replace the file's own");
    }
    return options.services().stream()
        .map(
            level ->
                ServiceLevel.of(
                    level.share(),
                    units.valueOf(level.distance(), ReadingOption.SERVICE_LEVEL, source)))
        .toList();
  }

  private Optional<Double> circuity() {
    Optional<Double> given = options.number(ReadingOption.CIRCUITY);
    given
        .filter(factor -> factor < 1 || factor > MAX_LIKELY_CIRCUITY)
        .ifPresent(
            factor ->
                source.warn(
                    "every trip counts as " + Source.digits(factor) + " times its straight length",
                    "for roads that are 17% longer give " + ReadingOption.CIRCUITY.with("1.17")));
    return given.or(contents.rules()::circuity);
  }

  private Optional<PlaceTable> placeTable(ReadingOption option, PlaceTable.Kind kind) {
    return options
        .table(option)
        .map(
            table ->
                new PlaceTable(
                    kind,
                    Documents.tables(table, source, kind.plural()),
                    contents.contextFor(table, file),
                    contents.customers()));
  }

  private void checkUnit() {
    Optional<DistanceUnit> own = contents.rules().unit();
    if (statedUnit().isPresent() && units.unit().isEmpty()) {
      throw source.error(
          (options.unit().isPresent() ? ReadingOption.UNIT.toString() : "\"unit\"")
              + " is for great-circle distances; others are in the unit of the coordinates");
    }
    if (own.isPresent() && !own.equals(statedUnit())) {
      throw source.error(
          "its distances and rates are in %s, and %s does not convert them"
              .formatted(own.get().symbol(), ReadingOption.UNIT));
    }
    if (own.isEmpty() && units.isMiles() && hasOwnLengths()) {
      source.warn(
          "names no \"unit\", so its distances and rates were read in mi, not km",
          "\"unit\": \"mi\" in format 2 confirms it");
    }
  }

  private boolean hasOwnLengths() {
    Rules own = contents.rules();
    return contents.isInstance()
        && (own.maxDistance().isPresent()
            || own.rate().isPresent()
            || !own.service().isEmpty()
            || contents.terms().stream().anyMatch(terms -> terms.maxDistance().isPresent())
            || contents.facilities().stream().anyMatch(listed -> listed.site().radius() > 0));
  }

  private void checkColumnsApply() {
    for (ReadingOption option :
        List.of(ReadingOption.RATE_COLUMN, ReadingOption.MAX_DISTANCE_COLUMN)) {
      if (contents.isInstance() && options.text(option).isPresent() && !options.isFallback()) {
        throw source.error("is not a table, so " + option + " does not apply");
      }
    }
  }

  private void checkSheetApplies(ReadingOption sheet, ReadingOption table) {
    if (options.text(sheet).isPresent() && options.table(table).isEmpty()) {
      throw source.error(sheet + " needs " + table.with("FILE") + ", which may be this file");
    }
  }
}
