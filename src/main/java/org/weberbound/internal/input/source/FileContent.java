package org.weberbound.internal.input.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.weberbound.InvalidInputException;

/** The whole content of a file, and the name by which messages call it. Immutable. */
public final class FileContent implements Serializable {
  /** The most bytes that a file may have. */
  public static final int MAX_BYTES = 256 << 20;

  private static final long serialVersionUID = 1;

  private final String name;
  private final byte[] bytes;

  private FileContent(String name, byte[] bytes) {
    checkSize(name, bytes.length);
    this.name = name;
    this.bytes = bytes;
  }

  /** Reads a file, which may be a pipe. */
  public static FileContent of(Path path) {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(name + ": is a folder, not a file");
    }
    try {
      if (Files.isRegularFile(path)) {
        checkSize(name, Files.size(path));
        return new FileContent(name, Files.readAllBytes(path));
      }
      try (InputStream stream = Files.newInputStream(path)) {
        return of(name, stream);
      }
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  /** Reads a stream to its end or to the limit, and leaves it open. */
  public static FileContent of(String name, InputStream stream) {
    try {
      return new FileContent(name, stream.readNBytes(MAX_BYTES + 1));
    } catch (IOException failure) {
      throw unreadable(name, failure);
    }
  }

  /** Refuses a file that is past the limit, for callers that know its size before reading it. */
  public static void checkSize(String name, long size) {
    if (size > MAX_BYTES) {
      throw new InvalidInputException(
          name + ": the file is too large: the limit is " + (MAX_BYTES >> 20) + " MiB");
    }
  }

  /** Returns the name or path as the user gave it. */
  public String name() {
    return name;
  }

  /** Returns the SHA-256 of the content, in hexadecimal. */
  public String digest() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-256", impossible);
    }
  }

  /** Returns the name without its folder and extension. */
  public String stem() {
    String last = lastPart();
    int dot = last.lastIndexOf('.');
    return dot > 0 ? last.substring(0, dot) : last;
  }

  /** Returns the extension in lower case and without its dot, or nothing. */
  public String extension() {
    String last = lastPart();
    int dot = last.lastIndexOf('.');
    return dot > 0 ? last.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  public byte[] bytes() {
    return bytes;
  }

  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  String lastPart() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  private static InvalidInputException unreadable(String name, IOException failure) {
    String reason = "cannot be read: " + failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (failure instanceof AccessDeniedException) {
      reason = "no permission to read it";
    }
    return new InvalidInputException(name + ": " + reason, failure);
  }

  public boolean hasSameBytes(FileContent other) {
    return Arrays.equals(bytes, other.bytes);
  }
}
