package org.weberbound.internal.input.text;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The content of a text file, kept as UTF-8 so that a large one takes no more room than it must.
 */
public final class Text {
  private static final int HEAD_BYTES = 1 << 14;
  private static final Pattern OPENING_FENCE = Pattern.compile("\\s*+```\\w*+ *+(?=[\\r\\n])");
  private static final int FENCE_LENGTH = 3;
  private static final byte DOS_END_OF_FILE = 0x1a;

  private final byte[] utf8;
  private final int start;
  private final int end;

  private Text(byte[] utf8, int start, int end) {
    this.utf8 = utf8;
    this.start = start;
    this.end = end;
  }

  /** Takes the bytes from {@code start} on, less the Markdown fence that pasted text may have. */
  static Text of(byte[] utf8, int start) {
    int end = utf8.length;
    while (end > start && isPadding(utf8[end - 1])) {
      end--;
    }
    Text text = new Text(utf8, start, end);
    Matcher fence = OPENING_FENCE.matcher(text.head());
    if (fence.lookingAt() && end - FENCE_LENGTH > start + fence.end() && utf8[end - 1] == '`') {
      return new Text(utf8, start + fence.end(), end - FENCE_LENGTH);
    }
    return text;
  }

  /** Returns the beginning, which is enough to tell formats apart. */
  public String head() {
    return new String(utf8, start, Math.min(end - start, HEAD_BYTES), StandardCharsets.UTF_8);
  }

  public boolean isEmpty() {
    return start == end;
  }

  public BufferedReader reader() {
    InputStream bytes = new ByteArrayInputStream(utf8, start, end - start);
    return new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
  }

  /** Returns the most times that an ASCII character occurs in one line. */
  public int mostInLine(char character) {
    int most = 0;
    int count = 0;
    for (int k = start; k < end; k++) {
      if (utf8[k] == character) {
        count++;
        most = Math.max(most, count);
      } else if (utf8[k] == '\n' || utf8[k] == '\r') {
        count = 0;
      }
    }
    return most;
  }

  private static boolean isPadding(byte value) {
    return value == ' ' || value == '\n' || value == '\r' || value == 0 || value == DOS_END_OF_FILE;
  }
}
