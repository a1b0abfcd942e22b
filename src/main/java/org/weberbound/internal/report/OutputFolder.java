package org.weberbound.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.weberbound.internal.compare.ChangeFiles;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.output.FileSet;
import org.weberbound.internal.output.PlanCsv;
import org.weberbound.internal.output.PlanGeoJson;

/** The folder that holds one plan's files. */
public final class OutputFolder {
  private static final List<String> USUAL_FILES =
      List.of(
          PlanFiles.RESULT,
          PlanFiles.FACILITIES,
          PlanFiles.SHIPMENTS,
          PlanFiles.SUPPLIER_FLOWS,
          PlanFiles.GEOJSON,
          PlanFiles.REPORT);

  /** How much of a file is read to tell whether this product wrote it. */
  private static final int HEAD_BYTES = 100;

  private final Path folder;

  OutputFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Checks, before solving, that the files can be written and that none is one of {@code inputs}.
   *
   * @throws org.weberbound.InvalidInputException naming the file and the cause
   */
  public static OutputFolder prepare(Path folder, Collection<Path> inputs) {
    for (String name : USUAL_FILES) {
      FileSet.check(folder.resolve(name), inputs);
    }
    return new OutputFolder(folder);
  }

  /** Checks the file that a comparison adds, as {@link #prepare} does the others. */
  public static void checkComparison(Path folder, Collection<Path> inputs) {
    FileSet.check(folder.resolve(PlanFiles.COMPARISON), inputs);
  }

  /** Writes all of the files or none, tells of each in turn, and returns their paths. */
  public List<Path> write(PlanFiles plan, Consumer<Path> progress) {
    try (FileSet files = new FileSet()) {
      addTo(files, plan, progress);
      List<Path> written = files.commit();
      removeStale(written);
      return written;
    }
  }

  void addTo(FileSet files, PlanFiles plan, Consumer<Path> progress) {
    files.addAll(plan.in(folder), progress);
  }

  /** An earlier plan's map, flows or comparison must not pass for that of a plan that has none. */
  void removeStale(List<Path> written) {
    removeIfOurs(PlanFiles.GEOJSON, PlanGeoJson.SIGNATURE, written);
    removeIfOurs(PlanFiles.SUPPLIER_FLOWS, PlanCsv.SUPPLIER_FLOWS_SIGNATURE, written);
    removeIfOurs(PlanFiles.COMPARISON, ChangeFiles.CSV_SIGNATURE, written);
  }

  private void removeIfOurs(String name, String signature, List<Path> written) {
    Path file = folder.resolve(name);
    try {
      if (!written.contains(file) && Files.isRegularFile(file) && head(file).contains(signature)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(file, e);
    }
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.US_ASCII);
    }
  }
}
