package org.weberbound.internal.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Solver;
import org.weberbound.internal.bench.Catalogue.Entry;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.internal.output.StoredResult;
import org.weberbound.internal.verify.CertificateCheck;
import org.weberbound.internal.verify.PlanCheck;
import org.weberbound.internal.verify.RejectedException;

/** The size of each instance's certificate, and the time to check it against that to solve. */
public final class CertificateSuite {
  /** A check that takes as long as this many solves at their limit counts as hung. */
  private static final int CHECK_PATIENCE = 20;

  private CertificateSuite() {}

  public static void run(List<Entry> instances, Settings settings, Report report) {
    report.table(
        "Certificates, written and checked in fresh JVMs: " + settings.describe() + ".",
        List.of("instance", "solve s", "MB", "check s", "check / solve"));
    instances.forEach(entry -> report.row(entry, () -> measure(entry.file(), settings)));
  }

  private static List<String> measure(Path instance, Settings settings) {
    try (Scratch scratch = new Scratch()) {
      File result = scratch.file("result.json").toFile();
      File certificate = scratch.file("certificate").toFile();
      Prove prove = new Prove(instance.toFile(), result, certificate, settings);
      double solving = FreshJvm.run(prove, settings.jvmOptions(), settings.patience(1));
      double checking =
          FreshJvm.run(new Check(prove), settings.jvmOptions(), settings.patience(CHECK_PATIENCE));
      return List.of(
          Figure.of(solving),
          Figure.megabytes((double) certificate.length()),
          Figure.of(checking),
          Figure.of(checking / solving));
    }
  }

  /** Yields the seconds of a solve that writes its certificate. */
  private record Prove(File instance, File result, File certificate, Settings settings)
      implements Trial<Double> {
    @Override
    public Double run() {
      Problem problem = SolveTrial.read(instance.toPath());
      try (Solver solver = settings.openSolver()) {
        Result found =
            solver.solve(problem, settings.options().withCertificate(certificate.toPath()));
        AtomicFile.writeText(result.toPath(), out -> ResultJson.write(problem, found, out));
        return found.statistics().seconds();
      }
    }
  }

  /** Yields the seconds that it takes to check what a solve wrote. */
  private record Check(Prove solve) implements Trial<Double> {
    @Override
    public Double run() {
      Problem problem = SolveTrial.read(solve.instance().toPath());
      StoredResult stored = ResultJson.read(solve.result().toPath());
      Path certificate = solve.certificate().toPath();
      long start = System.nanoTime();
      try {
        PlanCheck.check(problem, stored.result(), stored.gap(), stored.geographic());
        CertificateCheck.check(problem, stored.result(), certificate, solve.settings().threads());
      } catch (RejectedException e) {
        throw new TrialFailure("rejected: " + e.getMessage());
      } catch (IOException e) {
        throw FileFaults.cannotRead(certificate, e);
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }
}
