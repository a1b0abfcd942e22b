package org.weberbound.internal.verify;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.weberbound.InvalidInputException;

/**
 * The wrapping of a stored binary file: the line "weberbound KIND VERSION", the content, and a
 * CRC-32C of both.
 *
 * @param kind what the file is
 * @param version the format that this release writes, and the latest that it reads
 */
public record Envelope(String kind, int version) {
  private static final Pattern FIRST_LINE =
      Pattern.compile("weberbound ([a-z]+) ([1-9]\\d{0,5})\n");
  private static final int LONGEST_LINE = 40;
  private static final int BUFFER_BYTES = 1 << 16;

  /** Writes what goes inside. It must leave the stream open. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The file can be read, but is not what it should be. The message says how, of "it". */
  public static final class MalformedException extends IOException {
    private static final long serialVersionUID = 1;

    public MalformedException(String message) {
      super(message);
    }
  }

  public void write(OutputStream out, Content content) throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32C());
    checked.write(("weberbound " + kind + " " + version + "\n").getBytes(US_ASCII));
    content.writeTo(checked);
    new DataOutputStream(out).writeInt((int) checked.getChecksum().getValue());
  }

  /** Returns whether the file begins as this kind of file does. */
  public boolean labels(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Matcher line = firstLine(in);
      return line.lookingAt() && line.group(1).equals(kind);
    }
  }

  /**
   * Checks the whole file, then returns a stream at the start of its content.
   *
   * @throws MalformedException if it is of another kind, or has been changed
   * @throws InvalidInputException if a later release wrote it
   */
  public InputStream open(Path file) throws IOException {
    int start = contentStart(file);
    checkSum(file);
    InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
    in.skipNBytes(start);
    return in;
  }

  private int contentStart(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Matcher line = firstLine(in);
      if (!line.lookingAt()) {
        throw new MalformedException(
            Files.size(file) == 0 ? "it is empty" : "it does not begin as a " + kind + " does");
      }
      if (!line.group(1).equals(kind)) {
        throw new MalformedException("it is a " + line.group(1) + ", not a " + kind);
      }
      if (Integer.parseInt(line.group(2)) > version) {
        throw new InvalidInputException(
            "%s: the %s has format %s, and this release reads up to %s; use a newer Weberbound"
                .formatted(file, kind, line.group(2), version));
      }
      return line.end();
    }
  }

  private static Matcher firstLine(InputStream in) throws IOException {
    return FIRST_LINE.matcher(new String(in.readNBytes(LONGEST_LINE), US_ASCII));
  }

  private static void checkSum(Path file) throws IOException {
    CRC32C sum = new CRC32C();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
      for (long left = Files.size(file) - Integer.BYTES; left > 0; left -= buffer.length) {
        int length = (int) Math.min(left, buffer.length);
        in.readFully(buffer, 0, length);
        sum.update(buffer, 0, length);
      }
      if (in.readInt() != (int) sum.getValue()) {
        throw new MalformedException("its checksum is wrong, so it was cut short or altered");
      }
    } catch (EOFException e) {
      throw new MalformedException("it changed while it was read");
    }
  }
}
