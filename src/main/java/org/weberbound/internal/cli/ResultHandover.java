package org.weberbound.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.internal.output.ResultTable;
import org.weberbound.internal.report.OutputFolder;

/**
 * Hands a result to the user: on standard output first, so that a full disk cannot cost it.
 *
 * @param log where remarks go that {@code --quiet} silences
 */
record ResultHandover(
    Problem problem,
    boolean json,
    Optional<OutputFolder> folder,
    PrintWriter out,
    PrintWriter log,
    PrintWriter err) {

  /** Returns the exit status. */
  int deliver(Result result) throws IOException {
    if (json) {
      ResultJson.write(problem, result, out);
    } else {
      ResultTable.print(problem, result, out);
    }
    out.flush();
    return folder.isEmpty() ? ExitStatus.OK : save(folder.get(), result);
  }

  private int save(OutputFolder target, Result result) throws IOException {
    try {
      List<Path> written = target.write(problem, result);
      log.println(
          "Wrote " + written.stream().map(Path::toString).collect(Collectors.joining(", ")));
      return ExitStatus.OK;
    } catch (RuntimeException | OutOfMemoryError failure) {
      Failures.report(failure, err);
      if (json) {
        err.println("The whole result is on standard output.");
      } else {
        rescue(result);
      }
      return ExitStatus.FAILED;
    }
  }

  /** The table rounds and abridges, so the whole result must go somewhere else. */
  private void rescue(Result result) throws IOException {
    try {
      Path spare = Files.createTempFile("weber-result-", ".json");
      AtomicFile.writeText(spare, writer -> ResultJson.write(problem, result, writer));
      err.println("The whole result was saved as " + spare);
    } catch (IOException | InvalidInputException alsoFailed) {
      err.println("The whole result follows on standard output.");
      ResultJson.write(problem, result, out);
    }
  }
}
