package org.weberbound.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.ResultFile;
import picocli.CommandLine.Option;

/** The options that name files which one search reads and writes. */
final class SearchFiles {
  @Option(
      names = "--start",
      paramLabel = "RESULT",
      description = "Start from the sites of an earlier result.json.")
  private @Nullable Path start;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write the proof of the lower bound, for 'weber verify'.")
  private @Nullable Path certificate;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Save the search, also on Ctrl-C, and resume from the file if it exists.")
  private @Nullable Path checkpoint;

  @Option(
      names = "--checkpoint-interval",
      paramLabel = "S",
      converter = Converters.Time.class,
      description = "Seconds between checkpoints. Default: 30.")
  private @Nullable Duration checkpointInterval;

  /** Returns the files that the search writes. */
  List<Path> outputs() {
    return Stream.concat(Stream.ofNullable(certificate), Stream.ofNullable(checkpoint)).toList();
  }

  /** Refuses to write over one of the inputs, or to write two things to one file. */
  void checkApartFrom(List<Path> inputs) {
    List<Path> taken = new ArrayList<>(inputs);
    Optional.ofNullable(start).ifPresent(taken::add);
    for (Path output : outputs()) {
      if (taken.stream().anyMatch(other -> isSameFile(output, other))) {
        throw new InvalidInputException(
            output
                + " is named twice; --certificate and --checkpoint each need a file of their own");
      }
      taken.add(output);
    }
  }

  Options addTo(Options given, Problem problem) {
    if (checkpointInterval != null && checkpoint == null) {
      throw new InvalidInputException("--checkpoint-interval needs --checkpoint");
    }
    Options options =
        start == null ? given : given.withStart(ResultFile.read(start).startFor(problem));
    options = certificate == null ? options : options.withCertificate(certificate);
    options = checkpoint == null ? options : options.withCheckpoint(checkpoint);
    return checkpointInterval == null
        ? options
        : options.withCheckpointInterval(checkpointInterval);
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException notBothThere) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }
}
