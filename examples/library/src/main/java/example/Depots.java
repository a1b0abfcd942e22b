package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.ResultWriter;
import org.weberbound.Solver;
import org.weberbound.Verifier;

/** Places two depots for four cities, checks the result, and writes it with its report. */
public final class Depots {
  private Depots() {}

  public static void main(String[] args) throws IOException {
    Problem problem =
        Problem.onGlobe()
            .customer("Paris", Location.latLon(48.86, 2.35), 40)
            .customer("Lyon", Location.latLon(45.76, 4.84), 25)
            .customer("Berlin", Location.latLon(52.52, 13.40), 35)
            .customer("Munich", Location.latLon(48.14, 11.58), 20)
            .facilities(2, 60)
            .build();
    Path folder = Files.createDirectories(Path.of("target", "plan"));
    Path proof = folder.resolve("proof");
    Result result;
    try (Solver solver = Solver.create()) {
      result = solver.solve(problem, Options.defaults().withCertificate(proof));
    }
    System.out.println(result);
    result.sites().forEach(System.out::println);
    System.out.println(Verifier.of(problem).withCertificate(proof).verify(result));
    System.out.println("Wrote " + ResultWriter.of(problem, result).writeFolder(folder));
  }
}
