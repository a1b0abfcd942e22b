package org.weberbound;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.weberbound.internal.input.source.ReadSettings;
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
    return with(ReadingOption.FACILITY_COUNT, count);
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
   * Applies the facilities, the capacity and the costs only to files that list no facilities, for a
   * batch that mixes those with whole instances.
   */
  public ReadOptions asFallback() {
    return new ReadOptions(settings.asFallback());
  }

  /** Returns a text that changes when an option or the content of a table does. */
  public String fingerprint() {
    return settings.fingerprint();
  }

  ReadSettings settings() {
    return settings;
  }

  @Override
  public String toString() {
    return "ReadOptions" + fingerprint();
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

  private static double notNegative(ReadingOption option, double value) {
    if (Double.isNaN(value) || value < 0) {
      throw new InvalidInputException(option + " must be zero or more, but is " + value);
    }
    return value;
  }
}
