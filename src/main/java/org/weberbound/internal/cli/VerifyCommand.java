package org.weberbound.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;
import org.weberbound.ResultFile;
import org.weberbound.Verification;
import org.weberbound.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "verify",
    description = "Checks a result's plan and cost and, given its certificate, its lower bound.",
    footer = {
      "",
      "Give the instance with the options that it was solved with, such as --facilities.",
      "The exit status is 0 if all that was checked holds, and 1 if anything is rejected."
    })
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "The instance.")
  private Path file;

  @Parameters(index = "1", paramLabel = "RESULT.json", description = "The result to check.")
  private Path resultFile;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "The proof from 'weber solve --certificate'. The bound is not checked without.")
  private @Nullable Path certificate;

  @Option(
      names = "--gap",
      paramLabel = "G",
      converter = Converters.Gap.class,
      description = "Rejects the status 'optimal' if the gap is above G, such as 0.01 or 1%%.")
  private @Nullable Double gap;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private @Nullable Integer threads;

  @Option(names = "--json", description = "Print the verdict as JSON instead of sentences.")
  private boolean json;

  @Mixin private ProblemOptions input;

  @Override
  public Integer call() throws IOException {
    Remarks remarks = Remarks.of(spec);
    Verifier verifier = verifierOf(input.read(file, remarks));
    ResultFile stored = ResultFile.read(resultFile);
    VerificationOutput output =
        new VerificationOutput(stored.result(), spec.commandLine().getOut());
    Verification verification =
        (json ? verifier : verifier.withProgress(sofar -> output.printPlan())).verify(stored);
    long certificateBytes = certificate == null ? 0 : Files.size(certificate);
    if (json) {
      output.printJson(verification, certificateBytes);
    } else if (verification.isAccepted()) {
      output.printBound(verification, certificateBytes);
    }
    verification
        .rejection()
        .ifPresent(fault -> remarks.err().println("Rejected: " + Remarks.reworded(fault)));
    return verification.isAccepted() ? ExitStatus.OK : ExitStatus.FAILED;
  }

  private Verifier verifierOf(Problem problem) {
    Verifier verifier = Verifier.of(problem);
    verifier = certificate == null ? verifier : verifier.withCertificate(certificate);
    verifier = gap == null ? verifier : verifier.withGap(gap);
    return threads == null ? verifier : verifier.withThreads(threads);
  }
}
