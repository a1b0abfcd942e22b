package org.weberbound.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.output.FileFaults;

/** Finds instance files, and what a table of references knows of them. */
public final class Catalogue {
  private static final Reference UNKNOWN = new Reference("", Double.NaN);

  private final Map<String, Reference> references;

  private record Reference(String tier, double bestKnown) {}

  /**
   * An instance to measure.
   *
   * @param bestKnown the least cost known for it: NaN if none is, and infinite if it has no plan
   */
  public record Entry(String name, Path file, double bestKnown) {
    boolean isInfeasible() {
      return bestKnown == Double.POSITIVE_INFINITY;
    }
  }

  private Catalogue(Map<String, Reference> references) {
    this.references = references;
  }

  public static Catalogue withoutReferences() {
    return new Catalogue(Map.of());
  }

  /** Reads a CSV file with the columns instance, best_known and perhaps tier. */
  public static Catalogue read(Path file) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setHeader().setIgnoreHeaderCase(true).setTrim(true).get();
    Map<String, Reference> references = new HashMap<>();
    try (CSVParser rows = CSVParser.parse(text(file), format)) {
      for (CSVRecord row : rows) {
        String place = file + ", line " + rows.getCurrentLineNumber();
        if (!row.isSet("instance") || !row.isSet("best_known")) {
          throw new InvalidInputException(place + ": expected the columns instance and best_known");
        }
        String tier = row.isSet("tier") ? row.get("tier") : "";
        references.put(
            row.get("instance"), new Reference(tier, cost(row.get("best_known"), place)));
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw FileFaults.cannotRead(file, e);
    }
    return new Catalogue(references);
  }

  /**
   * Returns the files, and the folders' JSON files, that are in one of the tiers if any are named.
   */
  public List<Entry> select(List<Path> paths, List<String> tiers) {
    checkKnown(tiers);
    List<Entry> entries = new ArrayList<>();
    for (Path file : paths.stream().flatMap(Catalogue::expand).toList()) {
      String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
      Reference reference = references.getOrDefault(name, UNKNOWN);
      if (tiers.isEmpty() || tiers.contains(reference.tier())) {
        entries.add(new Entry(name, file, reference.bestKnown()));
      }
    }
    if (entries.isEmpty()) {
      throw new InvalidInputException(
          "no instance" + (tiers.isEmpty() ? "" : " of the tiers " + tiers) + " is in " + paths);
    }
    return entries;
  }

  private void checkKnown(List<String> tiers) {
    Set<String> known = new TreeSet<>();
    references.values().forEach(reference -> known.add(reference.tier()));
    for (String tier : tiers) {
      if (!known.contains(tier)) {
        throw new InvalidInputException(
            references.isEmpty()
                ? "--tier needs --references, which says what is in each tier"
                : "the references have no tier '" + tier + "', only " + known);
      }
    }
  }

  private static Stream<Path> expand(Path path) {
    if (Files.isRegularFile(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> listing = Files.list(path)) {
      return listing
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))
          .sorted()
          .toList()
          .stream();
    } catch (IOException e) {
      throw FileFaults.cannotRead(path, e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replaceFirst("^\uFEFF", "");
  }

  private static double cost(String text, String place) {
    if (text.matches("(?i)inf(inity)?")) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      return text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          place + ": best_known is '" + text + "', not a number or inf");
    }
  }
}
