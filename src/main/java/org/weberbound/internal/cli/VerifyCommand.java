package org.weberbound.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Status;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.internal.output.StoredResult;
import org.weberbound.internal.output.TextTable;
import org.weberbound.internal.verify.CertificateCheck;
import org.weberbound.internal.verify.PlanCheck;
import org.weberbound.internal.verify.ProofSize;
import org.weberbound.internal.verify.RejectedException;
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
  private static final int MAX_THREADS = 1024;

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
  private int threads = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);

  @Mixin private ProblemOptions input;

  @Override
  public Integer call() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "--threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
    }
    PrintWriter err = spec.commandLine().getErr();
    Problem problem = input.read(file, err);
    StoredResult stored = ResultJson.read(resultFile);
    try {
      verify(problem, stored, spec.commandLine().getOut());
      return ExitStatus.OK;
    } catch (RejectedException rejection) {
      err.println("Rejected: " + TextTable.printable(String.valueOf(rejection.getMessage())));
      return ExitStatus.FAILED;
    } catch (IOException e) {
      throw FileFaults.cannotRead(certificate == null ? file : certificate, e);
    }
  }

  private void verify(Problem problem, StoredResult stored, PrintWriter out) throws IOException {
    Result result = stored.result();
    if (certificate != null) {
      // First, since a changed instance would otherwise show as a fault of the plan.
      CertificateCheck.checkIsFor(problem, result, certificate);
    }
    PlanCheck.check(problem, result, stored.gap(), stored.geographic());
    if (gap != null && result.status() == Status.OPTIMAL) {
      PlanCheck.checkGapIsMet(result.cost(), result.lowerBound(), Math.max(gap, Options.MIN_GAP));
    }
    out.println("The plan is feasible and costs " + Numbers.rounded(result.cost()) + ".");
    out.flush();
    if (certificate == null) {
      out.println(
          "The lower bound %s was not checked: that needs --certificate."
              .formatted(Numbers.bound(result.lowerBound())));
      return;
    }
    long start = System.nanoTime();
    ProofSize size = CertificateCheck.check(problem, result, certificate, threads);
    out.println(
        "The lower bound is verified: no plan costs less than %s, a gap of %s."
            .formatted(Numbers.bound(result.lowerBound()), Numbers.gap(result.gap())));
    out.println(
        String.format(
            Locale.ROOT,
            "Certificate: bytes %,d, nodes %,d, steps %,d; checked in %.2f s.",
            Files.size(certificate),
            size.nodes(),
            size.steps(),
            (System.nanoTime() - start) / 1e9));
  }
}
