package org.weberbound.internal.output;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which text stays text: no cell runs as a formula in a spreadsheet. */
public final class SafeCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** Some spreadsheets accept the full-width signs too. */
  private static final String SIGN = "[=+\\-@＝＋－＠]";

  /** Spreadsheets skip blanks before a formula. */
  private static final Pattern FORMULA_START =
      Pattern.compile("[\\t\\r\\n]|[\\p{Z}\\p{Cc}\\p{Cf}]*+" + SIGN);

  /**
   * A spreadsheet that splits on semicolons or tabs meets our quotes in mid-cell and ignores them.
   * So for it a cell starts after each such mark or line break, and may open with quotes.
   */
  private static final Pattern BREAK_BEFORE_FORMULA =
      Pattern.compile("[;\\t\\r\\n](?=[\"\\p{Z}\\p{Cc}\\p{Cf}&&[^\\t\\r\\n]]*+" + SIGN + ")");

  private final CSVPrinter printer;

  /** Starts a table with this header, or with none. The caller flushes and closes {@code out}. */
  public SafeCsv(Appendable out, String... header) throws IOException {
    printer = new CSVPrinter(out, FORMAT);
    if (header.length > 0) {
      row((Object[]) header);
    }
  }

  /** Writes numbers in full, null and non-finite numbers as empty cells, and all else as text. */
  public void row(@Nullable Object... cells) throws IOException {
    for (Object cell : cells) {
      printer.print(format(cell));
    }
    printer.println();
  }

  private static String format(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? Numbers.exact(number) : "";
    }
    String text = cell == null ? "" : cell.toString();
    if (cell instanceof Number || isPlainWord(text)) {
      return text;
    }
    String guarded = BREAK_BEFORE_FORMULA.matcher(text).replaceAll("$0'");
    return FORMULA_START.matcher(text).lookingAt() ? "'" + guarded : guarded;
  }

  /** Spares the ids of a million rows the patterns. */
  private static boolean isPlainWord(String text) {
    for (int k = 0; k < text.length(); k++) {
      if (!Character.isLetterOrDigit(text.charAt(k)) && text.charAt(k) != '_') {
        return false;
      }
    }
    return true;
  }
}
