package org.weberbound;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.input.problem.TermColumns;
import org.weberbound.internal.input.source.OpenRange;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.StatedDistance;
import org.weberbound.internal.input.source.StatedService;
import org.weberbound.internal.wording.ReadingOption;

/**
 * What a caller adds to a file, or settles about it. Immutable, and serializable between programs
 * that use the same release. A column goes by its name in any letter case, or by its number from 1.
 */
public final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Returns the options that leave everything to the file. */
  public static ReadOptions defaults() {
    return new ReadOptions(ReadSettings.DEFAULTS);
  }

  /** Places this many facilities in all, in place of the free ones that the file lists. */
  public ReadOptions withFacilityCount(int count) {
    if (count < 1 || count > Problem.MAX_FACILITIES) {
      throw new InvalidInputException(
          ReadingOption.FACILITY_COUNT
              + ": the number of facilities must be from 1 to the limit of "
              + Problem.MAX_FACILITIES);
    }
    return without(ReadingOption.FACILITY_RANGE).with(ReadingOption.FACILITY_COUNT, count);
  }

  /**
   * Lets the solver open from {@code min} to {@code max} facilities in all, instead of a count. New
   * ones are optional; an existing one stays open unless it is optional itself.
   */
  public ReadOptions withFacilityRange(int min, int max) {
    if (min < 0 || min > max || max < 1 || max > Problem.MAX_FACILITIES) {
      throw new InvalidInputException(
          ReadingOption.FACILITY_RANGE
              + ": a range must rise from 0 or more, and end between 1 and the limit of "
              + Problem.MAX_FACILITIES);
    }
    return without(ReadingOption.FACILITY_COUNT)
        .with(ReadingOption.FACILITY_RANGE, new OpenRange(min, max));
  }

  /** Takes all the facilities from a table, in place of those that the file lists. */
  public ReadOptions withFacilityTable(InputFile table) {
    return with(ReadingOption.FACILITY_TABLE, table.content());
  }

  /** Keeps the facilities of a table; they count towards {@link #withFacilityCount}. */
  public ReadOptions withExistingTable(InputFile table) {
    return with(ReadingOption.EXISTING_TABLE, table.content());
  }

  /** Gives a capacity to each facility that has none of its own. */
  public ReadOptions withCapacity(double capacity) {
    return with(ReadingOption.CAPACITY, notNegative(ReadingOption.CAPACITY, capacity));
  }

  /** Gives a cost for being open to each facility that has none of its own. */
  public ReadOptions withFixedCost(double cost) {
    return withAmount(ReadingOption.FIXED_COST, cost);
  }

  /** Gives a cost for each unit shipped to each facility that has none of its own. */
  public ReadOptions withHandlingCost(double cost) {
    return withAmount(ReadingOption.HANDLING_COST, cost);
  }

  /** Gives a least load when open to each facility that has none of its own. */
  public ReadOptions withMinLoad(double amount) {
    return withAmount(ReadingOption.MIN_LOAD, amount);
  }

  /** Limits the trip to each customer that has no limit of its own, whatever the file says. */
  public ReadOptions withMaxDistance(double distance) {
    return with(ReadingOption.MAX_DISTANCE, stated(ReadingOption.MAX_DISTANCE, distance, null));
  }

  /** Limits the trips, and has a problem in any other unit refused. Nothing is converted. */
  public ReadOptions withMaxDistance(double distance, DistanceUnit unit) {
    return with(
        ReadingOption.MAX_DISTANCE,
        stated(ReadingOption.MAX_DISTANCE, distance, Objects.requireNonNull(unit, "unit")));
  }

  /** Names the column of the customers' own distance limits; an empty cell gives none. */
  public ReadOptions withMaxDistanceColumn(String column) {
    return with(ReadingOption.MAX_DISTANCE_COLUMN, column);
  }

  /** Adds a service level. Those of the options replace those of the file. */
  public ReadOptions withServiceLevel(ServiceLevel level) {
    return withService(level, null);
  }

  /** Adds a service level, and has a problem in any other unit refused. Nothing is converted. */
  public ReadOptions withServiceLevel(ServiceLevel level, DistanceUnit unit) {
    return withService(level, Objects.requireNonNull(unit, "unit"));
  }

  /** Serves each customer from one facility; false leaves that to the file. */
  public ReadOptions withSingleSource(boolean singleSource) {
    return new ReadOptions(settings.withSwitch(ReadingOption.SINGLE_SOURCE, singleSource));
  }

  /** Takes the candidate sites from a table, in place of any others. */
  public ReadOptions withCandidateTable(InputFile table) {
    return withCandidatesAtCustomers(false).with(ReadingOption.CANDIDATE_TABLE, table.content());
  }

  /** Makes the customers' places the only candidates; false leaves that to the file. */
  public ReadOptions withCandidatesAtCustomers(boolean atCustomers) {
    ReadSettings kept = atCustomers ? settings.without(ReadingOption.CANDIDATE_TABLE) : settings;
    return new ReadOptions(kept.withSwitch(ReadingOption.CANDIDATES_AT_CUSTOMERS, atCustomers));
  }

  /** Takes the suppliers from a table, in place of those that the file lists. */
  public ReadOptions withSupplierTable(InputFile table) {
    return with(ReadingOption.SUPPLIER_TABLE, table.content());
  }

  /** Multiplies every distance travelled by this, whatever the file says. */
  public ReadOptions withCircuity(double circuity) {
    return withNumber(
        ReadingOption.CIRCUITY, circuity, ProblemChecks.MIN_CIRCUITY, ProblemChecks.MAX_CIRCUITY);
  }

  /** Says in what unit great-circle distances are read and written; a file must not differ. */
  public ReadOptions withUnit(DistanceUnit unit) {
    return with(ReadingOption.UNIT, unit);
  }

  /** Multiplies the cost of all shipping to customers by this, whatever the file says. */
  public ReadOptions withRate(double rate) {
    return withAmount(ReadingOption.RATE, rate);
  }

  /** Names the column of the customers' own rates. */
  public ReadOptions withRateColumn(String column) {
    return with(ReadingOption.RATE_COLUMN, column);
  }

  /** Takes the costs per unit of amount and distance from a table. */
  public ReadOptions withCostTable(InputFile table) {
    return with(ReadingOption.COST_TABLE, table.content());
  }

  /** Gives a cost, or {@link Problem#FORBIDDEN}, to the links that the cost table leaves out. */
  public ReadOptions withMissingCost(double cost) {
    return with(ReadingOption.MISSING_COST, notNegative(ReadingOption.MISSING_COST, cost));
  }

  /** Measures distances so, whatever the file says. */
  public ReadOptions withDistance(Distance distance) {
    return with(ReadingOption.DISTANCE, distance.toString());
  }

  /** Names the customers' demand column; {@code "none"} gives each a demand of 1. */
  public ReadOptions withDemandColumn(String column) {
    return with(ReadingOption.DEMAND_COLUMN, column);
  }

  /** Names the customers' id column; {@code "none"} numbers them. */
  public ReadOptions withIdColumn(String column) {
    return with(ReadingOption.ID_COLUMN, column);
  }

  /** Names the columns of latitude and longitude. */
  public ReadOptions withLatLonColumns(String latitude, String longitude) {
    return withPlaces(ReadingOption.LAT_LON_COLUMNS, List.of(latitude, longitude));
  }

  /**
   * Names one column that holds both, as {@code POINT (lon lat)} or as a pair. A pair has the
   * latitude first, unless the column's name says otherwise.
   */
  public ReadOptions withLatLonColumns(String both) {
    return withPlaces(ReadingOption.LAT_LON_COLUMNS, List.of(both));
  }

  /** Names the columns of plane coordinates. */
  public ReadOptions withXyColumns(String x, String y) {
    return withPlaces(ReadingOption.XY_COLUMNS, List.of(x, y));
  }

  /** Names one column that holds both plane coordinates, as {@code POINT (x y)} or as a pair. */
  public ReadOptions withXyColumns(String both) {
    return withPlaces(ReadingOption.XY_COLUMNS, List.of(both));
  }

  /** Names the capacity column in tables of facilities; {@code "none"} takes none. */
  public ReadOptions withCapacityColumn(String column) {
    return with(ReadingOption.CAPACITY_COLUMN, column);
  }

  /** Names the sheet of a workbook that holds the customers. */
  public ReadOptions withSheet(String title) {
    return with(ReadingOption.SHEET, title);
  }

  /** Names the sheet that holds the facilities, where their table is a workbook. */
  public ReadOptions withFacilitySheet(String title) {
    return with(ReadingOption.FACILITY_SHEET, title);
  }

  /** Names the sheet that holds the candidates, where their table is a workbook. */
  public ReadOptions withCandidateSheet(String title) {
    return with(ReadingOption.CANDIDATE_SHEET, title);
  }

  /** Names the sheet that holds the suppliers, where their table is a workbook. */
  public ReadOptions withSupplierSheet(String title) {
    return with(ReadingOption.SUPPLIER_SHEET, title);
  }

  /** Names the sheet that holds the costs, where their table is a workbook. */
  public ReadOptions withCostSheet(String title) {
    return with(ReadingOption.COST_SHEET, title);
  }

  /**
   * Leaves out, with a warning, the rows of any table that cannot be read or that lie at latitude
   * and longitude 0. Otherwise those that cannot be read are refused together.
   */
  public ReadOptions withSkipBadRows(boolean skip) {
    return new ReadOptions(settings.withSwitch(ReadingOption.SKIP_BAD_ROWS, skip));
  }

  /** Adds up the rows that have one customer and one place, such as order lines and returns. */
  public ReadOptions withSumRows(boolean sum) {
    return new ReadOptions(settings.withSwitch(ReadingOption.SUM_ROWS, sum));
  }

  /** Names the encoding of text files that do not mark their own. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(ReadingOption.ENCODING, encoding.name());
  }

  /** Says whether tables write decimals with {@code '.'} or {@code ','}. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException(
          ReadingOption.DECIMAL_MARK + " must be . or , but is " + mark);
    }
    return with(ReadingOption.DECIMAL_MARK, mark);
  }

  /**
   * Applies the facilities, their capacity, costs and minimum load, and the cost table only to
   * files that list no facilities, for a batch that mixes those with whole instances.
   */
  public ReadOptions asFallback() {
    return new ReadOptions(settings.asFallback());
  }

  /** Returns a text that changes when an option or the content of a table does. */
  public String fingerprint() {
    // Earlier releases passed over these columns, so what they stored for such a table is stale.
    return settings.fingerprint() + (TermColumns.areInTablesOf(settings) ? " with terms" : "");
  }

  ReadSettings settings() {
    return settings;
  }

  @Override
  public String toString() {
    return "ReadOptions" + settings.fingerprint();
  }

  private ReadOptions withPlaces(ReadingOption option, List<String> columns) {
    ReadSettings changed = settings.withColumns(option, columns);
    if (changed.latLonColumns().isPresent() && changed.xyColumns().isPresent()) {
      throw new InvalidInputException(
          ReadingOption.LAT_LON_COLUMNS
              + " and "
              + ReadingOption.XY_COLUMNS
              + " cannot both be given");
    }
    return new ReadOptions(changed);
  }

  private ReadOptions with(ReadingOption option, Serializable value) {
    return new ReadOptions(settings.with(option, Objects.requireNonNull(value, option.key())));
  }

  private ReadOptions without(ReadingOption option) {
    return new ReadOptions(settings.without(option));
  }

  private ReadOptions withAmount(ReadingOption option, double value) {
    return withNumber(option, value, 0, ProblemChecks.MAX_MAGNITUDE);
  }

  private ReadOptions withNumber(ReadingOption option, double value, double min, double max) {
    ProblemChecks.checkRange(option::toString, "the value", value, min, max);
    return with(option, value);
  }

  private ReadOptions withService(ServiceLevel level, @Nullable DistanceUnit unit) {
    ReadingOption option = ReadingOption.SERVICE_LEVEL;
    ProblemChecks.checkLimit(
        "service levels", settings.services().size() + 1L, Problem.MAX_SERVICE_LEVELS);
    ProblemChecks.checkRange(option::toString, "the share", level.share(), 0, 1);
    return new ReadOptions(
        settings.withService(
            new StatedService(level.share(), stated(option, level.distance(), unit))));
  }

  private static StatedDistance stated(
      ReadingOption option, double distance, @Nullable DistanceUnit unit) {
    ProblemChecks.checkRange(option::toString, "the distance", distance, 0, Double.MAX_VALUE);
    return new StatedDistance(distance, unit);
  }

  private static double notNegative(ReadingOption option, double value) {
    if (Double.isNaN(value) || value < 0) {
      throw new InvalidInputException(option + " must be zero or more, but is " + value);
    }
    return value;
  }
}
