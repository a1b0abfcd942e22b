package org.weberbound.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end. Neither it nor its children outlive the call. */
final class Subprocess {
  private Subprocess() {}

  /**
   * Returns what the program printed.
   *
   * @throws TrialFailure if it does not start, fails, or runs for longer than {@code patience}
   */
  static String run(ProcessBuilder program, Duration patience) {
    try (Scratch scratch = new Scratch()) {
      Path out = scratch.file("out");
      Path err = scratch.file("err");
      Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      int status = await(process, patience);
      if (status != 0) {
        String complaint = lastLine(text(err).isBlank() ? text(out) : text(err));
        throw new TrialFailure(("exit status " + status + ". " + complaint).strip());
      }
      return text(out);
    } catch (IOException e) {
      throw new TrialFailure(String.valueOf(e.getMessage()));
    }
  }

  private static int await(Process process, Duration patience) throws IOException {
    AtExit killing = new AtExit(() -> kill(process));
    try (killing) {
      process.getOutputStream().close();
      if (!process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new TrialFailure("no answer in " + patience.toSeconds() + " s");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TrialFailure("interrupted");
    }
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** The launcher may preload the JDK's signal chaining, which makes other programs complain. */
  static ProcessBuilder withoutSignalChaining(List<String> words) {
    ProcessBuilder process = new ProcessBuilder(words);
    process
        .environment()
        .computeIfPresent("LD_PRELOAD", (name, list) -> list.replaceAll("[^:]*libjsig\\.so:?", ""));
    return process;
  }

  static String lastLine(String output) {
    String text = output.strip();
    return text.substring(text.lastIndexOf('\n') + 1);
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
