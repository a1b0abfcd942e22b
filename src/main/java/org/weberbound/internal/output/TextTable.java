package org.weberbound.internal.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Aligned columns for a terminal: text on the left, then numbers. */
public final class TextTable {
  private static final int MAX_CELL_LENGTH = 40;

  /** Controls, line breaks, and the marks that reverse the direction of what follows. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private static final Pattern ZERO_WIDTH = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");
  private static final Pattern DOUBLE_WIDTH =
      Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\x{3000}-\\x{30FF}\\x{FF01}-\\x{FF60}]");

  private final int textColumns;
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a table whose first {@code textColumns} are flush left, and the rest flush right. */
  public TextTable(int textColumns, String... header) {
    this.textColumns = textColumns;
    row(header);
  }

  /** Returns a user's text with a question mark for whatever a terminal would act on. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("?");
  }

  /** Adds a row, which may have fewer cells than the header. */
  public void row(String... cells) {
    rows.add(Arrays.stream(cells).map(cell -> shortened(printable(cell))).toList());
  }

  public void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], width(row.get(c)));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String padding = " ".repeat(widths[c] - width(row.get(c)));
        line.append(c < textColumns ? row.get(c) + padding : padding + row.get(c)).append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Cuts the middle, since long names often differ only at their end. */
  private static String shortened(String text) {
    if (text.codePointCount(0, text.length()) <= MAX_CELL_LENGTH) {
      return text;
    }
    int kept = (MAX_CELL_LENGTH - "...".length()) / 2;
    return text.substring(0, text.offsetByCodePoints(0, kept))
        + "..."
        + text.substring(text.offsetByCodePoints(text.length(), -kept));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length())
        - (int) ZERO_WIDTH.matcher(text).results().count()
        + (int) DOUBLE_WIDTH.matcher(text).results().count();
  }
}
