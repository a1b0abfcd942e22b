package org.weberbound.internal.wording;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The options of reading, as messages name them. A message is built with the call that a programmer
 * would write, and {@link Phrase#forCommandLine} turns that into the flag and its value.
 */
public enum ReadingOption {
  FACILITY_COUNT("FacilityCount", "--facilities"),
  FACILITY_TABLE("FacilityTable", "--facilities"),
  EXISTING_TABLE("ExistingTable", "--existing"),
  CAPACITY("Capacity", "--capacity"),
  COST_TABLE("CostTable", "--costs"),
  MISSING_COST("MissingCost", "--missing-cost"),
  DISTANCE("Distance", "--distance"),
  DEMAND_COLUMN("DemandColumn", "--demand-column"),
  ID_COLUMN("IdColumn", "--id-column"),
  LAT_LON_COLUMNS("LatLonColumns", "--lat-lon"),
  XY_COLUMNS("XyColumns", "--xy"),
  CAPACITY_COLUMN("CapacityColumn", "--capacity-column"),
  SHEET("Sheet", "--sheet"),
  FACILITY_SHEET("FacilitySheet", "--facility-sheet"),
  COST_SHEET("CostSheet", "--cost-sheet"),
  SKIP_BAD_ROWS("SkipBadRows", "--skip-bad-rows"),
  SUM_ROWS("SumRows", "--sum-rows"),
  DECIMAL_MARK("DecimalMark", "--decimal"),
  ENCODING("Encoding", "--encoding"),
  FACILITY_RANGE("FacilityRange", "--facilities"),
  FIXED_COST("FixedCost", "--fixed-cost"),
  HANDLING_COST("HandlingCost", "--handling-cost"),
  MIN_LOAD("MinLoad", "--min-load"),
  MAX_DISTANCE("MaxDistance", "--max-distance"),
  MAX_DISTANCE_COLUMN("MaxDistanceColumn", "--max-distance-column"),
  SERVICE_LEVEL("ServiceLevel", "--service"),
  SINGLE_SOURCE("SingleSource", "--single-source"),
  CANDIDATE_TABLE("CandidateTable", "--candidates"),
  CANDIDATES_AT_CUSTOMERS("CandidatesAtCustomers", "--candidates"),
  CANDIDATE_SHEET("CandidateSheet", "--candidate-sheet"),
  SUPPLIER_TABLE("SupplierTable", "--suppliers"),
  SUPPLIER_SHEET("SupplierSheet", "--supplier-sheet"),
  CIRCUITY("Circuity", "--circuity"),
  UNIT("Unit", "--unit"),
  RATE("Rate", "--rate"),
  RATE_COLUMN("RateColumn", "--rate-column");

  private static final String PREFIX = "ReadOptions.with";
  private static final Pattern CALL =
      Pattern.compile(
          Pattern.quote(PREFIX) + "(\\w++)(?:\\(((?:\"[^\"]*+\"|[^()\"]++){0,9}+)\\))?");
  private static final Pattern ARGUMENT = Pattern.compile("\"([^\"]*+)\"|'.'|[^, ]++");
  private static final Pattern SHELL_WORD = Pattern.compile("[\\p{L}\\d_.,-]*");
  private static final Map<String, String> LITERALS =
      Map.of(
          "'.'",
          "point",
          "','",
          "comma",
          "Problem.FORBIDDEN",
          "forbidden",
          "true",
          "",
          "DistanceUnit.KM",
          "km",
          "DistanceUnit.MI",
          "mi");

  private final String property;
  private final String flag;

  ReadingOption(String property, String flag) {
    this.property = property;
    this.flag = flag;
  }

  /** Returns its name in a fingerprint. Stored batches hold these, so they must not change. */
  public String key() {
    return Character.toLowerCase(property.charAt(0)) + property.substring(1);
  }

  /** Returns the call with these arguments, which are Java's literals or placeholders. */
  public String with(String arguments) {
    return this + "(" + arguments + ")";
  }

  /** Returns the call with these texts as its arguments. */
  public String naming(String... texts) {
    return with('"' + String.join("\", \"", texts) + '"');
  }

  @Override
  public String toString() {
    return PREFIX + property;
  }

  static String asFlags(String message) {
    return CALL.matcher(message).replaceAll(call -> Matcher.quoteReplacement(asFlag(call)));
  }

  private static String asFlag(MatchResult call) {
    return Arrays.stream(values())
        .filter(option -> option.property.equals(call.group(1)))
        .map(option -> (option.flag + " " + asValue(call.group(2))).strip())
        .findFirst()
        .orElse(call.group());
  }

  private static String asValue(@Nullable String arguments) {
    String value =
        ARGUMENT
            .matcher(Objects.requireNonNullElse(arguments, ""))
            .results()
            .map(
                argument ->
                    argument.group(1) != null
                        ? argument.group(1)
                        : LITERALS.getOrDefault(argument.group(), argument.group()))
            .collect(Collectors.joining(","));
    return SHELL_WORD.matcher(value).matches() ? value : '"' + value + '"';
  }
}
