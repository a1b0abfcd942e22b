package org.weberbound.internal.input.problem;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.ReadingLog;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.BadRowException;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.text.Spelling;

/**
 * The columns that say whether a facility must run, and what running it asks and costs. Only their
 * own names are read, since a sheet's other costs and minimums may mean anything.
 */
public final class TermColumns {
  private static final String OPTIONAL = "optional";
  private static final List<String> KEYS =
      Stream.concat(Stream.of(FacilityTerm.values()).map(FacilityTerm::key), Stream.of(OPTIONAL))
          .toList();

  /** Phrases that hint at a key without being it. */
  private static final Map<String, Pattern> HINTS =
      Map.of(
          FacilityTerm.FIXED_COST.key(),
          Pattern.compile("\\b((fixed|opening|open|setup) costs?|fixkosten)\\b"),
          FacilityTerm.HANDLING_COST.key(),
          Pattern.compile("\\b(handling|variable costs?)\\b"),
          FacilityTerm.MIN_LOAD.key(),
          Pattern.compile("\\bmin(imum)? (load|throughput|volume|capacity)\\b"),
          OPTIONAL,
          Pattern.compile("\\b(optional|(may|can) close|mandatory|must open)\\b"));

  private static final Pattern SCALED =
      Pattern.compile(
          "(?i)[(\\[].*(\\b(k|m(?!\\W*\\d)|mn|mio|tsd|keur|kusd|meur|musd|thousands?|millions?)\\b|000|%)");
  private static final Pattern YES =
      Pattern.compile("yes|y|true|1|x|[✓✔☑]|optional|ja|wahr|oui|vrai|s[ií]|verdadero");
  private static final Pattern NO =
      Pattern.compile("|no|n|false|0|[-–—☐]|nein|falsch|non|faux|falso");

  private final Header header;
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  TermColumns(Header header) {
    this.header = header;
    for (String key : KEYS) {
      List<Integer> named =
          IntStream.range(0, header.width())
              .filter(column -> isNamed(header.heading(column), key))
              .boxed()
              .toList();
      header.only(named, false, key, "rename the others").ifPresent(at -> columns.put(key, at));
    }
  }

  /** Returns whether a table of facilities among the options has any such column. */
  public static boolean areInTablesOf(ReadSettings options) {
    return Stream.concat(options.facilityTable().stream(), options.existingTable().stream())
        .anyMatch(table -> areIn(table, options));
  }

  private static boolean areIn(FileContent file, ReadSettings options) {
    Source silent = Source.of(file, options, new ReadingLog(note -> {}, warning -> {}));
    try {
      return Documents.tables(file, silent, "facilities").stream()
          .flatMap(table -> FacilityReader.findHeader(table).stream())
          .anyMatch(header -> !new TermColumns(header).columns.isEmpty());
    } catch (InvalidInputException refusedWhenRead) {
      return false;
    }
  }

  static boolean isNamedBy(Heading heading) {
    return KEYS.stream().anyMatch(key -> isNamed(heading, key));
  }

  private static boolean isNamed(Heading heading, String key) {
    String name = heading.bare().replace("minimum", "min").replace("costs", "cost");
    return name.equals(key.replace("_", ""));
  }

  Collection<Integer> columns() {
    return columns.values();
  }

  Map<Integer, Quantity> quantities() {
    Map<Integer, Quantity> quantities = new HashMap<>();
    for (FacilityTerm term : FacilityTerm.values()) {
      column(term.key()).ifPresent(column -> quantities.put(column, term.quantity()));
    }
    return quantities;
  }

  Optional<Integer> column(String key) {
    return Optional.ofNullable(columns.get(key));
  }

  /** Adds a row's terms to its site, or throws a {@link BadRowException}. */
  ListedFacility read(Facility site, Row row, NumberCells numbers) {
    Map<FacilityTerm, Double> terms = new EnumMap<>(FacilityTerm.class);
    for (FacilityTerm term : FacilityTerm.values()) {
      column(term.key())
          .filter(column -> !row.cell(column).isEmpty())
          .ifPresent(column -> terms.put(term, numbers.read(row, column)));
    }
    boolean optional = column(OPTIONAL).map(column -> isYes(row, column)).orElse(false);
    return new ListedFacility(site.withOptional(optional), terms);
  }

  /** Says which columns count, and warns of those among the unused that seem meant to. */
  void remark(Collection<Integer> taken) {
    Source source = header.source();
    if (!columns.isEmpty()) {
      source.note(
          "the plan and its cost take account of " + header.describe(columns),
          "a column with another name is left out");
    }
    quantities().keySet().stream()
        .filter(column -> SCALED.matcher(header.name(column)).find())
        .forEach(
            column ->
                source.warn(
                    "column " + header.label(column) + " was read as it stands, without a factor",
                    "state the whole amounts"));
    IntStream.range(0, header.width())
        .filter(column -> !taken.contains(column) && !header.sample(column).isEmpty())
        .forEach(
            column ->
                KEYS.stream()
                    .filter(key -> !columns.containsKey(key) && hints(header.heading(column), key))
                    .findFirst()
                    .ifPresent(
                        key ->
                            source.warn(
                                "column " + header.label(column) + " is not used",
                                "only a column called \"" + key + "\" is read as such")));
  }

  private static boolean hints(Heading heading, String key) {
    String name = key.replace("_", "");
    return Objects.requireNonNull(HINTS.get(key)).matcher(heading.phrase()).find()
        || (heading.bare().length() >= name.length() - 1
            && Spelling.resembles(heading.bare(), name));
  }

  private static boolean isYes(Row row, int column) {
    String text = row.cell(column).key();
    boolean yes = YES.matcher(text).matches();
    if (!yes && !NO.matcher(text).matches()) {
      throw new BadRowException(
          column, "must be yes, no or empty, but is " + Source.quote(row.cell(column).text()));
    }
    return yes;
  }
}
