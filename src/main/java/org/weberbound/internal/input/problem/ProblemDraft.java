package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.input.source.OpenRange;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.wording.ReadingOption;

/** A file that has been read, and lacks at most the number of facilities. */
public final class ProblemDraft {
  private static final String COUNT = ReadingOption.FACILITY_COUNT.with("N");

  private final Source source;
  private final Contents contents;
  private final ReadSettings options;

  /** The facilities of the table, or else of the file. */
  private final List<ListedFacility> listed;

  /** The facilities that stay when a count is given. */
  private final List<ListedFacility> existing;

  private final Rules rules;

  private ProblemDraft(FileContent file, Source source) {
    this.source = source;
    contents = Documents.contents(file, source);
    boolean complete = !contents.facilities().isEmpty();
    options = complete ? source.options().forCompleteInstance() : source.options();
    RuleOptions given = new RuleOptions(file, contents, source);
    listed =
        options
            .facilityTable()
            .map(table -> readFacilities(table, file, given.units(), false))
            .orElse(contents.facilities());
    existing =
        options
            .existingTable()
            .map(table -> readFacilities(table, file, given.units(), true))
            .orElseGet(() -> listed.stream().filter(ListedFacility::isPlaced).toList());
    checkDistance();
    rules = given.read();
    if (options.text(ReadingOption.CAPACITY_COLUMN).isPresent()
        && source.options().facilityTable().or(source.options()::existingTable).isEmpty()) {
      source.warn(
          "took no capacities from a column, as no table of facilities was given",
          ReadingOption.CAPACITY_COLUMN + " applies to that table");
    }
  }

  public static ProblemDraft read(FileContent file, Source source) {
    return new ProblemDraft(file, source);
  }

  /** Reads a table of facilities that goes with no file. */
  public static List<Facility> readSites(FileContent table, Source source, boolean geographic) {
    List<Table> tables = Documents.tables(table, source, "facilities");
    UnitCheck units = UnitCheck.of(geographic, source.options());
    return FacilityReader.read(tables, FacilityContext.of(geographic), units, true).stream()
        .map(listed -> listed.completedBy(ReadSettings.DEFAULTS))
        .toList();
  }

  public CustomerDetails details() {
    return contents.details();
  }

  /** Returns the problem that the file and the options state. */
  public Problem problem() {
    Optional<Integer> count = options.facilityCount();
    if (count.isPresent()) {
      noteReplacement(EnumSet.allOf(FacilityTerm.class));
      return build(counted(count.get()), Optional.empty());
    }
    if (options.facilityRange().isPresent()) {
      return withRange(options.facilityRange().get());
    }
    if (options.existingTable().isPresent()) {
      throw source.error(
          ReadingOption.EXISTING_TABLE + " needs " + COUNT + ", the number of facilities in all");
    }
    if (listed.isEmpty()) {
      throw source.error(
          "lists no \"facilities\"; give their number with "
              + COUNT
              + " or a table with "
              + ReadingOption.FACILITY_TABLE.with("FILE"));
    }
    if (options.capacity().isPresent() && listed.stream().noneMatch(ListedFacility::isUnlimited)) {
      throw source.error(
          "each facility has a capacity of its own, so "
              + ReadingOption.CAPACITY
              + " would change nothing; add "
              + COUNT
              + " to replace them");
    }
    checkTermOptionsApply();
    return build(listed, rules.open());
  }

  /**
   * Returns the problem with the last of these rising counts, the existing facilities first.
   *
   * @param chargesEach whether the sweep adds a fixed cost of its own for each facility
   */
  public Problem largestOf(List<Integer> counts, boolean chargesEach) {
    if (options.costTable().isPresent()) {
      throw source.error(
          ReadingOption.COST_TABLE
              + " holds for one set of facilities, so their number cannot vary");
    }
    noteReplacement(EnumSet.of(FacilityTerm.HANDLING_COST, FacilityTerm.MIN_LOAD));
    if (chargesEach
        && existing.stream().anyMatch(one -> one.completedBy(options).fixedCost() > 0)) {
      source.warn("the sweep's fixed cost is charged on top of the existing facilities' own", "");
    }
    // Refuses a smallest count that would drop an existing facility.
    build(counted(counts.get(0)), Optional.empty());
    return build(counted(counts.get(counts.size() - 1)), Optional.empty());
  }

  /** Each existing facility that may close gets a new one that could take its place. */
  private Problem withRange(OpenRange range) {
    noteReplacement(EnumSet.allOf(FacilityTerm.class));
    int required = (int) existing.stream().filter(one -> !one.site().isOptional()).count();
    checkCovers(range.max(), required);
    Problem problem = build(withNew(range.max() - required, true), Optional.of(range));
    boolean free =
        problem.facilities().stream().allMatch(one -> one.fixedCost() == 0 && one.minLoad() == 0);
    if (free && range.min() < range.max()) {
      source.note(
          "a facility costs nothing to open, so the plan may well open all",
          ReadingOption.FIXED_COST.with("F") + " gives it a cost");
    }
    return problem;
  }

  private List<ListedFacility> readFacilities(
      FileContent table, FileContent main, UnitCheck units, boolean standing) {
    List<Table> tables = Documents.tables(table, source, "facilities");
    List<ListedFacility> facilities =
        FacilityReader.read(tables, contents.contextFor(table, main), units, standing);
    SwappedSites.warn(
        facilities.stream()
            .map(ListedFacility::site)
            .flatMap(site -> site.anchor().map(at -> Map.entry(site.id(), at)).stream()),
        contents.customers(),
        Source.of(table, source.options(), source.log()));
    return facilities;
  }

  private List<ListedFacility> counted(int count) {
    checkCovers(count, existing.size());
    return withNew(count - existing.size(), false);
  }

  private void checkCovers(int count, int kept) {
    if (count < kept) {
      throw source.error(
          "the number of facilities counts the "
              + kept
              + " existing ones too, so it cannot be "
              + count);
    }
  }

  private List<ListedFacility> withNew(int added, boolean optional) {
    int count = existing.size() + added;
    source.checkLimit("facilities", count, Problem.MAX_FACILITIES);
    List<ListedFacility> facilities = new ArrayList<>(existing);
    Set<String> taken = existing.stream().map(one -> one.site().id()).collect(Collectors.toSet());
    for (int number = existing.size() + 1; facilities.size() < count; number++) {
      if (!taken.contains("f" + number)) {
        facilities.add(ListedFacility.free("f" + number, optional));
      }
    }
    return facilities;
  }

  private Problem build(List<ListedFacility> chosen, Optional<OpenRange> open) {
    long links = (long) chosen.size() * contents.customers().size();
    source.checkLimit("links (facilities times customers)", links, Problem.MAX_LINKS);
    Problem.Builder builder = contents.geographic() ? Problem.onGlobe() : Problem.inPlane();
    builder.name(contents.name());
    distance().ifPresent(builder::distance);
    for (int j = 0; j < contents.customers().size(); j++) {
      builder.customer(contents.customers().get(j), contents.terms().get(j));
    }
    List<Facility> facilities = chosen.stream().map(this::completed).toList();
    facilities.forEach(builder::facility);
    costs(chosen, facilities).ifPresent(builder::costs);
    rules.addTo(builder);
    open.ifPresent(range -> builder.minOpen(range.min()).maxOpen(range.max()));
    try {
      return builder.build();
    } catch (InvalidInputException failure) {
      throw source.error(String.valueOf(failure.getMessage()), failure);
    }
  }

  private Optional<double[][]> costs(List<ListedFacility> chosen, List<Facility> facilities) {
    Optional<FileContent> table = options.costTable();
    if (table.isPresent()) {
      List<Table> tables = Documents.tables(table.get(), source, "costs");
      return Optional.of(CostReader.read(tables, facilities, contents.customers()));
    }
    List<ListedFacility> own = contents.facilities();
    if (contents.costs().isPresent() && !own.isEmpty() && !own.equals(chosen)) {
      throw source.error(
          "its \"costs\" belong to its own facilities, so no others can replace them");
    }
    return contents.costs();
  }

  private Facility completed(ListedFacility stated) {
    Facility facility = stated.completedBy(options);
    boolean ownLeast = stated.terms().containsKey(FacilityTerm.MIN_LOAD);
    if (facility.minLoad() > facility.capacity() && (!ownLeast || stated.isUnlimited())) {
      throw source.error(
          "facility %s: %s %s is above %s %s"
              .formatted(
                  Source.quote(facility.id()),
                  ownLeast ? "its minimum load" : ReadingOption.MIN_LOAD,
                  Source.digits(facility.minLoad()),
                  stated.isUnlimited() ? ReadingOption.CAPACITY : "its capacity",
                  Source.digits(facility.capacity())));
    }
    return facility;
  }

  /** Whoever gives such an option means it to count. */
  private void checkTermOptionsApply() {
    for (FacilityTerm term : FacilityTerm.values()) {
      if (options.isOn(term.option())
          && listed.stream().allMatch(one -> one.terms().containsKey(term))) {
        throw source.error(
            "each facility has a %s of its own, so %s would change nothing; add %s to replace them"
                .formatted(term.key(), term.option(), COUNT));
      }
    }
  }

  /** Takes the terms that an option could give to the new facilities. */
  private void noteReplacement(Set<FacilityTerm> offered) {
    if (!existing.containsAll(listed)) {
      source.note(
          "the given number replaces the file's own facilities"
              + (existing.isEmpty() || options.existingTable().isPresent()
                  ? ""
                  : ", except those that have a place")
              + (options.capacity().isPresent()
                  ? ""
                  : "; the new ones have no limit on their capacity"));
    }
    if (rules.open().isPresent()) {
      source.warn("the given number replaces the file's limits in \"open\"", "");
    }
    for (FacilityTerm term : offered) {
      if (!options.isOn(term.option())
          && Stream.concat(listed.stream(), existing.stream())
              .anyMatch(one -> one.terms().getOrDefault(term, 0.0) > 0)) {
        source.warn(
            "new facilities have no " + term.key() + ", though listed ones have",
            term.option() + " gives them one");
      }
    }
  }

  private void checkDistance() {
    Optional<Boolean> onSphere = distance().map(Distance.GREAT_CIRCLE::equals);
    if (onSphere.isEmpty() || onSphere.get() == contents.geographic()) {
      return;
    }
    if (onSphere.get()) {
      throw source.error(
          "the distance great-circle needs lat and lon, not x and y; if a table's x and y are"
              + " degrees, say so with "
              + ReadingOption.LAT_LON_COLUMNS.naming("y", "x"));
    }
    source.note(
        "the distance " + distance().orElseThrow() + " on lat and lon is in degrees, not km");
  }

  private Optional<Distance> distance() {
    return options.distance().or(contents::distance);
  }
}
