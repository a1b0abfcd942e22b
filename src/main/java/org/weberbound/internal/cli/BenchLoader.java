package org.weberbound.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.weberbound.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** Finds {@code weber bench}, which is in a jar of its own, and stands in where that is missing. */
@Command(name = "bench", description = "Measures speed and memory. Its jar is missing here.")
final class BenchLoader implements Callable<Integer> {
  @Unmatched List<String> arguments = new ArrayList<>();

  static Object command() {
    try {
      return Class.forName(BenchLoader.class.getPackageName() + ".BenchCommand")
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException missing) {
      return new BenchLoader();
    }
  }

  @Override
  public Integer call() {
    throw new InvalidInputException(
        "the benchmarks' jar is missing; it belongs in the folder 'bench' beside Weberbound's");
  }
}
