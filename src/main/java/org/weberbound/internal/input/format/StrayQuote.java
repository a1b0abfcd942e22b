package org.weberbound.internal.input.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Degrees;
import org.weberbound.internal.input.text.WrittenPlace;

/**
 * Tells a cell of several lines, such as an address, from rows that have vanished into a cell: one
 * row's stray quotation mark, closed by the next row's, makes such a cell without any error.
 */
final class StrayQuote {
  private StrayQuote() {}

  /**
   * Returns whether the record falls into rows that are alike when this cell's quotes are ignored.
   */
  static boolean swallowsRows(List<String> record, int column, char separator) {
    if (record.get(column).indexOf(separator) < 0) {
      return false;
    }
    List<List<String>> lines =
        Arrays.stream(record.get(column).split("\\R", -1))
            .<List<String>>map(
                line -> new ArrayList<>(List.of(line.split(Pattern.quote("" + separator), -1))))
            .toList();
    List<String> first = lines.get(0);
    List<String> last = lines.get(lines.size() - 1);
    first.addAll(0, record.subList(0, column));
    last.addAll(record.subList(column + 1, record.size()));
    return lines.stream().skip(1).anyMatch(other -> areAlike(first, other))
        || lines.stream().limit(lines.size() - 1L).anyMatch(other -> areAlike(last, other));
  }

  /** Rows are alike when they have coordinates' worth of numbers in the same columns. */
  private static boolean areAlike(List<String> one, List<String> other) {
    return sharedNumbers(one, other, 0) > 1
        || (one.size() > 2 && sharedNumbers(one, other, other.size() - one.size()) > 1);
  }

  /** A separator within the later row's own quotes shifts its cells, so the ends are tried too. */
  private static int sharedNumbers(List<String> one, List<String> other, int shift) {
    return IntStream.range(Math.max(0, -shift), Math.min(one.size(), other.size() - shift))
        .map(column -> Math.min(numbersIn(one.get(column)), numbersIn(other.get(column + shift))))
        .sum();
  }

  private static int numbersIn(String text) {
    TableCell cell = TableCell.of(text);
    if (cell.isNumber()
        || Degrees.parse(cell.text(), "NS")
            .or(() -> Degrees.parse(cell.text(), "EW"))
            .isPresent()) {
      return 1;
    }
    return WrittenPlace.parse(cell.text()).filter(WrittenPlace::isUnmistakable).isPresent() ? 2 : 0;
  }
}
