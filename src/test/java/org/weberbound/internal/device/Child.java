package org.weberbound.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs a process of its own, since drivers are chosen once per process, by its environment. */
public final class Child {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final int PATIENCE_MINUTES = 5;

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> jvmOptions = new ArrayList<>();
  private String classPath = System.getProperty("java.class.path");

  /** How a process ended, and what it wrote. */
  public record Outcome(int status, String out, String err) {
    /** Returns the output of a process that succeeded without a word on standard error. */
    public String cleanOutput() {
      assertThat(err).isEmpty();
      assertThat(status).as(out).isZero();
      return out;
    }
  }

  /** Prepares a process whose output and device cache go into a folder. */
  public Child(Path folder) {
    this.folder = folder;
    environment.put("WEBER_CACHE", folder.resolve("cache").toString());
  }

  public Child with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  public Child withJvmOption(String option) {
    jvmOptions.add(option);
    return this;
  }

  /** Puts a folder's resources in front of the product's. */
  public Child withResources(Path resources) {
    classPath = resources + File.pathSeparator + classPath;
    return this;
  }

  /** Makes the OpenCL library, if there is one, find no platform. */
  public Child withoutOpenCl() throws IOException {
    return with("OCL_ICD_VENDORS", Files.createDirectories(folder.resolve("no-vendors")))
        .with("OCL_ICD_FILENAMES", "");
  }

  public Outcome weber(Object... arguments) {
    return java("org.weberbound.internal.cli.Main", arguments);
  }

  public Outcome java(String mainClass, Object... arguments) {
    List<Object> command = new ArrayList<>();
    command.add(JAVA);
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-ea"));
    command.add("--enable-native-access=ALL-UNNAMED");
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", classPath, mainClass));
    command.addAll(Arrays.asList(arguments));
    return run(command.toArray());
  }

  public Outcome run(Object... command) {
    try {
      Path out = Files.createTempFile(folder, "out", ".txt");
      Path err = Files.createTempFile(folder, "err", ".txt");
      ProcessBuilder builder =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().putAll(environment);
      if (!command[0].equals(JAVA)) {
        // The JDK's signal chaining makes other programs print warnings.
        builder.environment().remove("LD_PRELOAD");
      }
      // The JVM announces these on standard error.
      builder.environment().remove("JAVA_TOOL_OPTIONS");
      builder.environment().remove("JDK_JAVA_OPTIONS");
      builder.environment().remove("_JAVA_OPTIONS");
      Process process = builder.start();
      try {
        assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)).as("it ended").isTrue();
      } finally {
        process.destroyForcibly();
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
