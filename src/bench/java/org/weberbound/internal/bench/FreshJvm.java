package org.weberbound.internal.bench;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.weberbound.InfeasibleException;
import org.weberbound.InvalidInputException;

/** Runs trials, each in a new JVM with the options of this one. Both ends are in this class. */
public final class FreshJvm {
  private static final String TRIAL = "trial";
  private static final String ANSWER = "answer";

  private FreshJvm() {}

  /** Runs the trial in the folder that is named, and leaves its figures or its failure there. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Trial<?> trial = (Trial<?>) read(Path.of(args[0], TRIAL));
    Serializable answer;
    try {
      answer = trial.run();
    } catch (InvalidInputException | InfeasibleException | TrialFailure e) {
      answer = new TrialFailure(String.valueOf(e.getMessage()), e instanceof InfeasibleException);
    } catch (RuntimeException | OutOfMemoryError e) {
      answer = new TrialFailure(e.toString());
    }
    write(Path.of(args[0], ANSWER), answer);
  }

  /**
   * Returns a trial's figures.
   *
   * @throws TrialFailure if it yields none within {@code patience}
   */
  @SuppressWarnings("unchecked") // The answer is what this trial returned.
  static <F extends Serializable> F run(Trial<F> trial, List<String> options, Duration patience) {
    try (Scratch scratch = new Scratch()) {
      write(scratch.file(TRIAL), trial);
      Subprocess.run(new ProcessBuilder(command(options, scratch.file(""))), patience);
      Object answer = read(scratch.file(ANSWER));
      if (answer instanceof TrialFailure failure) {
        throw failure;
      }
      return (F) answer;
    } catch (IOException | ClassNotFoundException e) {
      throw new TrialFailure(e.toString());
    }
  }

  private static List<String> command(List<String> options, Path folder) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Under "java -jar" the manifest grants this, so it is not among the arguments.
    command.add("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.startsWith("-agentlib:jdwp"))
        .forEach(command::add);
    command.addAll(options);
    String classPath = System.getProperty("java.class.path");
    command.addAll(List.of("-cp", classPath, FreshJvm.class.getName(), folder.toString()));
    return command;
  }

  private static void write(Path file, Serializable value) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(value);
    }
  }

  /** Reads only what the other end wrote, in a folder that no other user can open. */
  private static Object read(Path file) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return in.readObject();
    }
  }
}
