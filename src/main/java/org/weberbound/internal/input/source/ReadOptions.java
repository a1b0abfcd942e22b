package org.weberbound.internal.input.source;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.weberbound.Distance;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;

/** What the user adds to a file, or settles about it. Immutable. */
public final class ReadOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private final TreeMap<String, Serializable> values;

  private ReadOptions(Map<String, Serializable> values) {
    this.values = new TreeMap<>(values);
  }

  /** Returns the options that leave everything to the file. */
  public static ReadOptions defaults() {
    return new ReadOptions(Map.of());
  }

  /** Places this many facilities in all, in place of the free ones that the file lists. */
  public ReadOptions withFacilityCount(int facilityCount) {
    if (facilityCount < 1 || facilityCount > Problem.MAX_FACILITIES) {
      throw new InvalidInputException(
          "--facilities: the number of facilities must be from 1 to the limit of "
              + Problem.MAX_FACILITIES);
    }
    return with("facilityCount", facilityCount);
  }

  /** Takes all the facilities from a table, in place of those that the file lists. */
  public ReadOptions withFacilityTable(InputFile facilityTable) {
    return with("facilityTable", facilityTable);
  }

  /** Keeps the facilities of a table; they count towards the facility count. */
  public ReadOptions withExistingTable(InputFile existingTable) {
    return with("existingTable", existingTable);
  }

  /** Gives a capacity to each facility that has none of its own. */
  public ReadOptions withCapacity(double capacity) {
    return with("capacity", capacity);
  }

  /** Takes the unit costs from a table. */
  public ReadOptions withCostTable(InputFile costTable) {
    return with("costTable", costTable);
  }

  /** Measures distances so, whatever the file says. */
  public ReadOptions withDistance(Distance distance) {
    return with("distance", distance.toString());
  }

  /** Names the customers' demand column; {@code none} gives each a demand of 1. */
  public ReadOptions withDemandColumn(String demandColumn) {
    return with("demandColumn", demandColumn);
  }

  /** Names the customers' id column; {@code none} numbers them. */
  public ReadOptions withIdColumn(String idColumn) {
    return with("idColumn", idColumn);
  }

  /** Names the customers' latitude and longitude columns, as {@code LAT,LON}. */
  public ReadOptions withLatLonColumns(String latLonColumns) {
    return with("latLonColumns", checkPair(latLonColumns, "--lat-lon"));
  }

  /** Names the customers' plane coordinate columns, as {@code X,Y}. */
  public ReadOptions withXyColumns(String xyColumns) {
    return with("xyColumns", checkPair(xyColumns, "--xy"));
  }

  /** Names the sheet of a workbook that holds the customers. */
  public ReadOptions withSheet(String sheet) {
    return with("sheet", sheet);
  }

  /** Names the encoding of text files that do not mark their own. */
  public ReadOptions withEncoding(Charset encoding) {
    return with("encoding", encoding.name());
  }

  /** Says whether tables write decimals with a point or a comma. */
  public ReadOptions withDecimalMark(char decimalMark) {
    if (decimalMark != '.' && decimalMark != ',') {
      throw new InvalidInputException("--decimal must be . or , but is " + decimalMark);
    }
    return with("decimalMark", decimalMark);
  }

  /** Gives a cost, or {@link Problem#FORBIDDEN}, to the links that the cost table leaves out. */
  public ReadOptions withMissingCost(double missingCost) {
    return with("missingCost", missingCost);
  }

  /**
   * Applies the facilities, the capacity and the costs only to files that list no facilities, for a
   * batch that mixes those with whole instances.
   */
  public ReadOptions asFallback() {
    return with("fallback", true);
  }

  /** Returns the tables of facilities and costs that were given. */
  public List<InputFile> tables() {
    return values.values().stream()
        .filter(InputFile.class::isInstance)
        .map(InputFile.class::cast)
        .toList();
  }

  /** Returns a text that differs when an option or the content of a table does. */
  public String fingerprint() {
    Map<String, String> texts = new TreeMap<>();
    values.forEach(
        (name, value) ->
            texts.put(name, value instanceof InputFile file ? file.digest() : value.toString()));
    return texts.toString();
  }

  public Optional<Integer> facilityCount() {
    return get("facilityCount", Integer.class);
  }

  public Optional<InputFile> facilityTable() {
    return get("facilityTable", InputFile.class);
  }

  public Optional<InputFile> existingTable() {
    return get("existingTable", InputFile.class);
  }

  public Optional<Double> capacity() {
    return get("capacity", Double.class);
  }

  public Optional<InputFile> costTable() {
    return get("costTable", InputFile.class);
  }

  public Optional<Distance> distance() {
    return get("distance", String.class).map(Distance::parse);
  }

  public Optional<String> demandColumn() {
    return get("demandColumn", String.class);
  }

  public Optional<String> idColumn() {
    return get("idColumn", String.class);
  }

  public Optional<List<String>> latLonColumns() {
    return get("latLonColumns", String.class).map(ReadOptions::split);
  }

  public Optional<List<String>> xyColumns() {
    return get("xyColumns", String.class).map(ReadOptions::split);
  }

  public Optional<String> sheet() {
    return get("sheet", String.class);
  }

  public Optional<Charset> encoding() {
    return get("encoding", String.class).map(Charset::forName);
  }

  public Optional<Character> decimalMark() {
    return get("decimalMark", Character.class);
  }

  public Optional<Double> missingCost() {
    return get("missingCost", Double.class);
  }

  /** Returns the options for a file that lists its own facilities. */
  public ReadOptions forCompleteInstance() {
    Map<String, Serializable> kept = new TreeMap<>(values);
    if (kept.containsKey("fallback")) {
      List.of("facilityCount", "facilityTable", "existingTable", "capacity", "costTable")
          .forEach(kept::remove);
    }
    return new ReadOptions(kept);
  }

  private String checkPair(String columns, String option) {
    if (values.containsKey("latLonColumns") || values.containsKey("xyColumns")) {
      throw new InvalidInputException("--lat-lon and --xy cannot both be given");
    }
    if (split(columns).size() != 2) {
      throw new InvalidInputException(
          option + " needs two columns with a comma between, but is " + Source.quote(columns));
    }
    return columns;
  }

  private static List<String> split(String columns) {
    return List.of(columns.split(",", -1));
  }

  private ReadOptions with(String name, Serializable value) {
    Map<String, Serializable> changed = new TreeMap<>(values);
    changed.put(name, value);
    return new ReadOptions(changed);
  }

  private <T> Optional<T> get(String name, Class<T> type) {
    return Optional.ofNullable(values.get(name)).map(type::cast);
  }
}
