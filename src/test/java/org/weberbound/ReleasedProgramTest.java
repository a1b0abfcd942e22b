package org.weberbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import released.ReleasedProgram;

/** Programs written for the first release keep working, whether or not they are recompiled. */
class ReleasedProgramTest {
  private static final List<String> AS_RELEASED =
      List.of(
          "proven 14 by cells on Java, bound 14",
          "old at 50 ships 2.0",
          "f2 at 0 ships 4.0",
          "old to c: 2.0",
          "f2 to a: 3.0",
          "f2 to b: 1.0",
          "last progress 14",
          "resumed proven 14 by cells on Java",
          "capacity 4.0: proven 14 by cells on Java",
          "capacity 2.0: org.weberbound.InfeasibleException",
          "short by 2.0",
          "refused",
          "Result[TIME_LIMIT, cost 8.0, lower bound 6.0], gap 0.25, power 1.5");

  @TempDir Path folder;

  @Test
  void itsSourceCompilesAndRuns() {
    assertThat(new ReleasedProgram().apply(folder))
        .containsExactlyInAnyOrderElementsOf(AS_RELEASED);
  }

  @Test
  void itsOldClassFilesLinkAndRun() throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = new JarFirst(getClass().getResource("released-program.jar"))) {
      Class<?> program = loader.loadClass(ReleasedProgram.class.getName());
      Object seen =
          program
              .getMethod("apply", Path.class)
              .invoke(program.getConstructor().newInstance(), folder);

      assertThat(program).isNotEqualTo(ReleasedProgram.class);
      assertThat(((List<?>) seen).stream().map(String::valueOf))
          .containsExactlyInAnyOrderElementsOf(AS_RELEASED);
    }
  }

  /** Patterns and switches depend on these shapes, so none may change and no new one may come. */
  @Test
  void theRecordsAndEnumsAreThoseReleased() {
    assertThat(
            ProductClasses.ALL.stream()
                .filter(type -> type.getPackageName().equals("org.weberbound"))
                .filter(type -> type.isRecord() || type.isEnum())
                .map(type -> type.reflect())
                .filter(type -> Modifier.isPublic(type.getModifiers()))
                .map(ReleasedProgramTest::shape))
        .containsExactlyInAnyOrder(
            "Backend[AUTO, CUDA, OPENCL, JAVA]",
            "DistanceUnit[KM, MI]",
            "Kind[EUCLIDEAN, MANHATTAN, SQUARED, LP, GREAT_CIRCLE]",
            "Method[AUTO, RLT, CELLS]",
            "Status[OPTIMAL, TIME_LIMIT, INTERRUPTED]",
            "Customer[id, location, demand]",
            "Location[x, y]",
            "Progress[seconds, nodes, lowerBound, cost]",
            "Shipment[facility, customer, amount]",
            "Site[facility, location, load, capacityValue]",
            "Statistics[method, backend, device, nodes, seconds]");
  }

  private static String shape(Class<?> type) {
    return type.getSimpleName()
        + (type.isEnum()
            ? Arrays.asList(type.getEnumConstants())
            : Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList());
  }

  /** Takes the program from the jar, and not its twin among the test classes. */
  private static final class JarFirst extends URLClassLoader {
    JarFirst(URL jar) {
      super(new URL[] {jar}, ReleasedProgramTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith(ReleasedProgram.class.getName())) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
