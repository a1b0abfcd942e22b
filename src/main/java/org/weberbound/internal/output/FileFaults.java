package org.weberbound.internal.output;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.weberbound.InvalidInputException;

/** Words the failures of the file system for users. */
public final class FileFaults {
  private FileFaults() {}

  public static InvalidInputException cannotWrite(Path file, Exception fault) {
    String reason =
        fault instanceof NoSuchFileException ? "its folder does not exist" : reason(fault);
    return new InvalidInputException("cannot write " + file + ": " + reason, fault);
  }

  public static InvalidInputException cannotRead(Path file, Exception fault) {
    return new InvalidInputException("cannot read " + file + ": " + reason(fault), fault);
  }

  /** Returns the cause alone; the messages of NIO's exceptions are often just a path. */
  public static String reason(Throwable fault) {
    if (fault instanceof UncheckedIOException && fault.getCause() != null) {
      return reason(fault.getCause());
    }
    if (fault instanceof NoSuchFileException) {
      return "no such file";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file, not a folder";
    }
    String reason =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error");
  }
}
