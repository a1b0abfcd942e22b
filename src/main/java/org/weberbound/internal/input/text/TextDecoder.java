package org.weberbound.internal.input.text;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberbound.internal.input.source.DetectionParameters;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.wording.ReadingOption;

/** The one place where bytes become text. */
public final class TextDecoder {
  private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
  private static final List<String> MARKED_ENCODINGS =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private static final int BUFFER_CHARS = 8192;
  private static final int FOREIGN_RUN = 4;

  private TextDecoder() {}

  /** Believes a byte-order mark, else the user, else the bytes. */
  public static Text decode(byte[] bytes, Source source) {
    for (String name : MARKED_ENCODINGS) {
      Charset charset = Charset.forName(name);
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (startsWith(bytes, mark)) {
        return charset.equals(StandardCharsets.UTF_8)
            ? fromUtf8(bytes, mark.length, source)
            : transcode(bytes, mark.length, charset, source);
      }
    }
    Optional<Charset> charset = source.options().encoding().or(() -> unmarkedUtf16(bytes));
    if (charset.isPresent()) {
      return transcode(bytes, 0, charset.get(), source);
    }
    if (looksBinary(bytes)) {
      throw source.error("is neither a text file nor an xlsx workbook");
    }
    return fromUtf8(bytes, 0, source);
  }

  public static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  /** Digits and separators in UTF-16 leave a zero in every other byte. */
  private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
    int sampled = Math.min(bytes.length, DetectionParameters.CURRENT.encodingBytes());
    int[] zeros = new int[2];
    for (int k = 0; k < sampled; k++) {
      zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sampled / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static boolean looksBinary(byte[] bytes) {
    int sampled = Math.min(bytes.length, DetectionParameters.CURRENT.encodingBytes());
    long controls =
        IntStream.range(0, sampled)
            .filter(k -> bytes[k] > 0 && bytes[k] < ' ' && !Character.isWhitespace(bytes[k]))
            .count();
    return controls > 4 + sampled / 25;
  }

  private static Text transcode(byte[] bytes, int start, Charset charset, Source source) {
    ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
    try {
      String text = charset.newDecoder().decode(input).toString();
      return Text.of(text.getBytes(StandardCharsets.UTF_8), 0);
    } catch (CharacterCodingException failure) {
      throw source.error(
          "byte "
              + (input.position() + 1)
              + " is not "
              + charset.name()
              + "; the file is damaged, or needs another "
              + ReadingOption.ENCODING,
          failure);
    }
  }

  /** Reads whatever is not UTF-8 as Windows-1252, which also mends a file edited in both. */
  private static Text fromUtf8(byte[] bytes, int start, Source source) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer scratch = CharBuffer.allocate(BUFFER_CHARS);
    ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
    ByteArrayOutputStream mended = new ByteArrayOutputStream();
    int copied = start;
    while (input.hasRemaining()) {
      if (decoder.decode(input, scratch.clear(), true).isError()) {
        int stray = input.position();
        if (copied == start) {
          noteCodePage(bytes, stray, source);
        }
        mended.write(bytes, copied, stray - copied);
        mended.writeBytes(
            new String(bytes, stray, 1, WINDOWS_WESTERN).getBytes(StandardCharsets.UTF_8));
        copied = stray + 1;
        input.position(copied);
      }
    }
    if (copied == start) {
      return Text.of(bytes, start);
    }
    mended.write(bytes, copied, bytes.length - copied);
    return Text.of(mended.toByteArray(), 0);
  }

  private static void noteCodePage(byte[] bytes, int stray, Source source) {
    long line = 1 + IntStream.range(0, stray).filter(k -> bytes[k] == '\n').count();
    String guess = "line " + line + " is not UTF-8, so the encoding was taken to be windows-1252";
    String cure = "give the code page, such as windows-1251, with " + ReadingOption.ENCODING;
    if (looksLikeAnotherScript(bytes, stray)) {
      source.warn(guess + ", though the text does not look Western", cure);
    } else {
      source.note(guess, "if names look wrong, " + cure);
    }
  }

  /** Western words have a few accented letters, where other scripts fill whole words. */
  private static boolean looksLikeAnotherScript(byte[] bytes, int start) {
    int end = Math.min(bytes.length, start + DetectionParameters.CURRENT.encodingBytes());
    int run = 0;
    for (int k = start; k < end && run < FOREIGN_RUN; k++) {
      run = bytes[k] < 0 ? run + 1 : 0;
    }
    return run == FOREIGN_RUN;
  }
}
