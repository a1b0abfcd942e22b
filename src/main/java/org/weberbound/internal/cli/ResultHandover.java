package org.weberbound.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.weberbound.CurrentNetwork;
import org.weberbound.InvalidInputException;
import org.weberbound.ProblemFile;
import org.weberbound.Result;
import org.weberbound.ResultWriter;
import org.weberbound.internal.output.ResultTable;

/** Hands a result to the user: on standard output first, so that a full disk cannot cost it. */
record ResultHandover(
    ProblemFile input,
    Optional<CurrentNetwork> today,
    boolean json,
    Optional<Path> folder,
    PrintWriter out,
    Remarks remarks) {

  /** Returns the exit status. */
  int deliver(Result result) {
    int customers = input.problem().customers().size();
    WritingProgress.announce(customers, remarks);
    ResultWriter plain =
        ResultWriter.of(input, result).withProgress(WritingProgress.of(customers, remarks));
    ResultWriter writer = today.map(plain::comparedWith).orElse(plain);
    if (json) {
      writer.writeJson(out);
    } else {
      ResultTable.print(input.problem(), result, out);
      today.ifPresent(network -> CompareOption.print(network, result, out));
    }
    out.flush();
    return folder.isEmpty() ? ExitStatus.OK : save(writer, folder.get());
  }

  private int save(ResultWriter writer, Path target) {
    try {
      List<Path> written = writer.writeFolder(target);
      remarks.note(
          "Wrote " + written.stream().map(Path::toString).collect(Collectors.joining(", ")));
      return ExitStatus.OK;
    } catch (RuntimeException | OutOfMemoryError failure) {
      Failures.report(failure, remarks.err());
      if (json) {
        remarks.err().println("The whole result is on standard output.");
      } else {
        rescue(writer);
      }
      return ExitStatus.FAILED;
    }
  }

  /** The table rounds and abridges, so the whole result must go somewhere else. */
  private void rescue(ResultWriter writer) {
    try {
      Path spare = Files.createTempFile("weber-result-", ".json");
      writer.writeJson(spare);
      remarks.err().println("The whole result was saved as " + spare);
    } catch (IOException | InvalidInputException alsoFailed) {
      remarks.err().println("The whole result follows on standard output.");
      writer.writeJson(out);
    }
  }
}
