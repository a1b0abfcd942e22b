package org.weberbound.internal.input.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.FileContent;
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
  private final List<Facility> listed;

  /** The facilities that stay when a count is given. */
  private final List<Facility> existing;

  private ProblemDraft(FileContent file, Source source) {
    this.source = source;
    contents = Documents.contents(file, source);
    boolean complete = !contents.facilities().isEmpty();
    options = complete ? source.options().forCompleteInstance() : source.options();
    listed =
        options
            .facilityTable()
            .map(table -> readFacilities(table, file, false))
            .orElse(contents.facilities());
    existing =
        options
            .existingTable()
            .map(table -> readFacilities(table, file, true))
            .orElseGet(() -> listed.stream().filter(site -> site.anchor().isPresent()).toList());
    checkDistance();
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
    return FacilityReader.read(
        Documents.tables(table, source, "facilities"), FacilityContext.of(geographic), true);
  }

  public CustomerDetails details() {
    return contents.details();
  }

  /** Returns the problem that the file and the options state. */
  public Problem problem() {
    Optional<Integer> count = options.facilityCount();
    if (count.isPresent()) {
      noteReplacement();
      return build(counted(count.get()));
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
    if (options.capacity().isPresent() && listed.stream().noneMatch(ProblemDraft::isUnlimited)) {
      throw source.error(
          "each facility has a capacity of its own, so "
              + ReadingOption.CAPACITY
              + " would change nothing; add "
              + COUNT
              + " to replace them");
    }
    return build(listed);
  }

  /** Returns the problem with the last of these rising counts, the existing facilities first. */
  public Problem largestOf(List<Integer> counts) {
    if (options.costTable().isPresent()) {
      throw source.error(
          ReadingOption.COST_TABLE
              + " holds for one set of facilities, so their number cannot vary");
    }
    noteReplacement();
    // Refuses a smallest count that would drop an existing facility.
    build(counted(counts.get(0)));
    return build(counted(counts.get(counts.size() - 1)));
  }

  private List<Facility> readFacilities(FileContent table, FileContent main, boolean standing) {
    FacilityContext context =
        table.hasSameBytes(main) ? contents.context() : contents.context().inOtherFile();
    List<Table> tables = Documents.tables(table, source, "facilities");
    List<Facility> facilities = FacilityReader.read(tables, context, standing);
    SwappedSites.warn(
        facilities, contents.customers(), Source.of(table, source.options(), source.log()));
    return facilities;
  }

  private List<Facility> counted(int count) {
    source.checkLimit("facilities", count, Problem.MAX_FACILITIES);
    if (count < existing.size()) {
      throw source.error(
          "the number of facilities counts the "
              + existing.size()
              + " existing ones too, so it cannot be "
              + count);
    }
    List<Facility> facilities = new ArrayList<>(existing);
    Set<String> taken = existing.stream().map(Facility::id).collect(Collectors.toSet());
    for (int number = existing.size() + 1; facilities.size() < count; number++) {
      if (!taken.contains("f" + number)) {
        facilities.add(Facility.of("f" + number, Facility.UNLIMITED));
      }
    }
    return facilities;
  }

  private Problem build(List<Facility> facilities) {
    long links = (long) facilities.size() * contents.customers().size();
    source.checkLimit("links (facilities times customers)", links, Problem.MAX_LINKS);
    Problem.Builder builder = contents.geographic() ? Problem.onGlobe() : Problem.inPlane();
    builder.name(contents.name());
    distance().ifPresent(builder::distance);
    contents.customers().forEach(builder::customer);
    facilities.stream().map(this::withDefaultCapacity).forEach(builder::facility);
    costs(facilities).ifPresent(builder::costs);
    try {
      return builder.build();
    } catch (InvalidInputException failure) {
      throw source.error(String.valueOf(failure.getMessage()), failure);
    }
  }

  private Optional<double[][]> costs(List<Facility> facilities) {
    Optional<FileContent> table = options.costTable();
    if (table.isPresent()) {
      List<Table> tables = Documents.tables(table.get(), source, "costs");
      return Optional.of(CostReader.read(tables, facilities, contents.customers()));
    }
    List<Facility> own = contents.facilities();
    if (contents.costs().isPresent() && !own.isEmpty() && !own.equals(facilities)) {
      throw source.error(
          "its \"costs\" belong to its own facilities, so no others can replace them");
    }
    return contents.costs();
  }

  private Facility withDefaultCapacity(Facility facility) {
    if (!isUnlimited(facility) || options.capacity().isEmpty()) {
      return facility;
    }
    Facility limited = Facility.of(facility.id(), options.capacity().get());
    return facility.anchor().map(at -> limited.within(facility.radius(), at)).orElse(limited);
  }

  private void noteReplacement() {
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

  private static boolean isUnlimited(Facility facility) {
    return facility.capacity() == Facility.UNLIMITED;
  }
}
