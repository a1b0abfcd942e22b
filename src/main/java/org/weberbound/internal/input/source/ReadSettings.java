package org.weberbound.internal.input.source;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.weberbound.Distance;
import org.weberbound.DistanceUnit;
import org.weberbound.internal.wording.ReadingOption;

/** The values behind the public options of reading. Immutable. */
public final class ReadSettings implements Serializable {
  public static final ReadSettings DEFAULTS = new ReadSettings(Map.of());

  private static final long serialVersionUID = 1;
  private static final String FALLBACK = "fallback";

  private final TreeMap<String, Serializable> values;

  private ReadSettings(Map<String, Serializable> values) {
    this.values = new TreeMap<>(values);
  }

  public ReadSettings with(ReadingOption option, Serializable value) {
    return put(option.key(), value);
  }

  public ReadSettings withColumns(ReadingOption option, List<String> names) {
    return with(option, new ColumnNames(names));
  }

  /** Turns a switch on or off; one that is off leaves no trace in the fingerprint. */
  public ReadSettings withSwitch(ReadingOption option, boolean on) {
    return on ? with(option, true) : without(option);
  }

  public ReadSettings without(ReadingOption option) {
    Map<String, Serializable> changed = new TreeMap<>(values);
    changed.remove(option.key());
    return new ReadSettings(changed);
  }

  public ReadSettings withService(StatedService level) {
    return with(
        ReadingOption.SERVICE_LEVEL,
        new Services(Stream.concat(services().stream(), Stream.of(level)).toList()));
  }

  public boolean isFallback() {
    return values.containsKey(FALLBACK);
  }

  public boolean isOn(ReadingOption option) {
    return values.containsKey(option.key());
  }

  public ReadSettings asFallback() {
    return put(FALLBACK, true);
  }

  public String fingerprint() {
    Map<String, String> texts = new TreeMap<>();
    values.forEach(
        (name, value) ->
            texts.put(name, value instanceof FileContent file ? file.digest() : value.toString()));
    return texts.toString();
  }

  public Optional<Integer> facilityCount() {
    return get(ReadingOption.FACILITY_COUNT, Integer.class);
  }

  public Optional<FileContent> facilityTable() {
    return get(ReadingOption.FACILITY_TABLE, FileContent.class);
  }

  public Optional<FileContent> existingTable() {
    return get(ReadingOption.EXISTING_TABLE, FileContent.class);
  }

  public Optional<Double> capacity() {
    return get(ReadingOption.CAPACITY, Double.class);
  }

  public Optional<FileContent> costTable() {
    return get(ReadingOption.COST_TABLE, FileContent.class);
  }

  public Optional<OpenRange> facilityRange() {
    return get(ReadingOption.FACILITY_RANGE, OpenRange.class);
  }

  public Optional<FileContent> table(ReadingOption option) {
    return get(option, FileContent.class);
  }

  public Optional<Double> number(ReadingOption option) {
    return get(option, Double.class);
  }

  public Optional<StatedDistance> maxDistance() {
    return get(ReadingOption.MAX_DISTANCE, StatedDistance.class);
  }

  public List<StatedService> services() {
    return get(ReadingOption.SERVICE_LEVEL, Services.class).map(Services::levels).orElse(List.of());
  }

  public Optional<DistanceUnit> unit() {
    return get(ReadingOption.UNIT, DistanceUnit.class);
  }

  public Optional<Double> missingCost() {
    return get(ReadingOption.MISSING_COST, Double.class);
  }

  public Optional<Distance> distance() {
    return text(ReadingOption.DISTANCE).map(Distance::parse);
  }

  /** Returns the value of an option that names something, such as a column or a sheet. */
  public Optional<String> text(ReadingOption option) {
    return get(option, String.class);
  }

  public Optional<List<String>> latLonColumns() {
    return get(ReadingOption.LAT_LON_COLUMNS, ColumnNames.class).map(ColumnNames::names);
  }

  public Optional<List<String>> xyColumns() {
    return get(ReadingOption.XY_COLUMNS, ColumnNames.class).map(ColumnNames::names);
  }

  /** Returns the columns of coordinates that the user named, of either kind. */
  public Optional<List<String>> placeColumns() {
    return latLonColumns().or(this::xyColumns);
  }

  public Optional<Charset> encoding() {
    return text(ReadingOption.ENCODING).map(Charset::forName);
  }

  public Optional<Character> decimalMark() {
    return get(ReadingOption.DECIMAL_MARK, Character.class);
  }

  /** Returns the settings for a file that lists its own facilities. */
  public ReadSettings forCompleteInstance() {
    Map<String, Serializable> kept = new TreeMap<>(values);
    if (kept.containsKey(FALLBACK)) {
      Stream.of(
              ReadingOption.FACILITY_COUNT,
              ReadingOption.FACILITY_RANGE,
              ReadingOption.FACILITY_TABLE,
              ReadingOption.EXISTING_TABLE,
              ReadingOption.CAPACITY,
              ReadingOption.FIXED_COST,
              ReadingOption.HANDLING_COST,
              ReadingOption.MIN_LOAD,
              ReadingOption.COST_TABLE)
          .map(ReadingOption::key)
          .forEach(kept::remove);
    }
    return new ReadSettings(kept);
  }

  private ReadSettings put(String key, Serializable value) {
    Map<String, Serializable> changed = new TreeMap<>(values);
    changed.put(key, value);
    return new ReadSettings(changed);
  }

  private <T> Optional<T> get(ReadingOption option, Class<T> type) {
    return Optional.ofNullable(values.get(option.key())).map(type::cast);
  }

  private record Services(List<StatedService> levels) implements Serializable {
    @Override
    public String toString() {
      return levels.toString();
    }
  }

  private record ColumnNames(List<String> names) implements Serializable {
    @Override
    public String toString() {
      return String.join(",", names);
    }
  }
}
