package org.weberbound.internal.input.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.weberbound.internal.input.source.DetectionParameters;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.input.text.Text;
import org.weberbound.internal.input.text.WrittenPlace;

/** Reads CSV and its kin, whichever character separates the cells. */
public final class DelimitedText {
  /** In order of preference: a comma may be a decimal mark where the others cannot be. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\\r\\n\"])\"?\\R");
  private static final Pattern BLANKS = Pattern.compile("[ \\t]+");

  private final Text text;
  private final Source source;
  private final char separator;

  private DelimitedText(Text text, Source source, char separator) {
    this.text = text;
    this.source = source;
    this.separator = separator;
  }

  public static Table read(Text text, Source source) {
    char separator = findSeparator(text.head());
    if (separator != ' ') {
      source.checkLimit("columns", text.mostInLine(separator), Table.MAX_COLUMNS);
    }
    DelimitedText parser = new DelimitedText(text, source, separator);
    return new Table(
        source,
        "",
        Table.RowKind.ROW,
        separator,
        separator == ' ' ? parser::scanWords : parser::scan);
  }

  /** Takes the separator that yields the most numbers and column names. */
  private static char findSeparator(String head) {
    Matcher hint = EXCEL_HINT.matcher(head);
    if (hint.lookingAt()) {
      return hint.group(1).charAt(0);
    }
    List<String> lines =
        head.lines()
            .filter(line -> !line.isBlank())
            .limit(DetectionParameters.CURRENT.separatorRows())
            .toList();
    char best = ',';
    int bestScore = 0;
    for (char separator : SEPARATORS) {
      int score = sampleRows(head, separator).stream().mapToInt(DelimitedText::score).sum();
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    boolean spaced =
        bestScore == 0
            && lines.stream().noneMatch(DelimitedText::holdsPlace)
            && lines.stream().anyMatch(line -> numbersIn(BLANKS.splitAsStream(line)) > 1);
    return spaced ? ' ' : best;
  }

  private static int score(List<String> cells) {
    if (cells.size() < 2) {
      return 0;
    }
    long names =
        cells.stream()
            .map(Heading::of)
            .filter(
                heading ->
                    Arrays.stream(ColumnRole.values()).anyMatch(role -> role.isNamedBy(heading)))
            .count();
    long places = cells.stream().filter(DelimitedText::isPlainPlace).count();
    return (int)
            (numbersIn(cells.stream())
                + 2 * places
                + DetectionParameters.CURRENT.nameWeight() * names)
        + (cells.get(cells.size() - 1).isEmpty() ? 1 : 0);
  }

  /** Splits the first rows. A quoted cell may hold separators and line breaks. */
  private static List<List<String>> sampleRows(String head, char separator) {
    List<List<String>> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    for (int k = 0;
        k <= head.length() && rows.size() < DetectionParameters.CURRENT.separatorRows();
        k++) {
      char character = k < head.length() ? head.charAt(k) : '\n';
      int closing = character == '"' && cell.toString().isBlank() ? closingQuote(head, k) : -1;
      if (closing > k) {
        cell.append(head, k + 1, closing);
        k = closing;
      } else if (character == separator || character == '\n' || character == '\r') {
        cells.add(cell.toString());
        cell.setLength(0);
        if (character != separator) {
          keepRow(cells, rows);
        }
      } else {
        cell.append(character);
      }
    }
    return rows;
  }

  private static void keepRow(List<String> cells, List<List<String>> rows) {
    if (cells.size() > 1 || !cells.get(0).isBlank()) {
      rows.add(cells.stream().limit(DetectionParameters.CURRENT.separatorCells()).toList());
    }
    cells.clear();
  }

  /** Returns the position of the quote that closes this one, passing doubled ones, or -1. */
  private static int closingQuote(String text, int opening) {
    int quote = text.indexOf('"', opening + 1);
    while (quote >= 0 && text.startsWith("\"\"", quote)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote;
  }

  private static long numbersIn(Stream<String> cells) {
    return cells.map(TableCell::of).filter(TableCell::isNumber).count();
  }

  /** Splitting 59,91;10,75 at its commas leaves 91;10, which must not pass for a place. */
  private static boolean isPlainPlace(String cell) {
    return cell.indexOf(';') < 0
        && cell.indexOf('|') < 0
        && WrittenPlace.parse(cell.strip()).filter(WrittenPlace::isUnmistakable).isPresent();
  }

  /** A shape or a pair in brackets is one cell, though it has blanks between its numbers. */
  private static boolean holdsPlace(String text) {
    return text.indexOf('(') >= 0
        && WrittenPlace.parse(TableCell.of(text.replace("\"", "")).text()).isPresent();
  }

  private void scan(Predicate<Row> visitor) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int number = 0;
    boolean hinted = EXCEL_HINT.matcher(text.head()).lookingAt();
    try (CSVParser parser = format.parse(text.reader())) {
      for (CSVRecord record : parser) {
        number++;
        if (!(hinted && number == 1) && !visitor.test(row(number, record))) {
          return;
        }
      }
    } catch (IOException | UncheckedIOException failure) {
      throw source.error("row " + (number + 1) + ": a quotation mark is never closed", failure);
    }
  }

  private Row row(int number, CSVRecord record) {
    List<TableCell> cells = new ArrayList<>(record.size());
    for (String value : record.values()) {
      if ((value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0)
          && StrayQuote.swallowsRows(record.toList(), cells.size(), separator)) {
        throw source.error(
            "row "
                + number
                + ", column "
                + (cells.size() + 1)
                + ": a quotation mark is not closed, so the cell runs on into the next row");
      }
      cells.add(TableCell.of(value));
    }
    return new Row(number, cells);
  }

  private void scanWords(Predicate<Row> visitor) {
    Iterator<String> lines = text.reader().lines().iterator();
    boolean wanted = true;
    for (int number = 1; wanted && lines.hasNext(); number++) {
      String[] words = BLANKS.split(lines.next().strip(), Table.MAX_COLUMNS + 1);
      source.checkLimit("columns", words.length, Table.MAX_COLUMNS);
      wanted = visitor.test(new Row(number, Arrays.stream(words).map(TableCell::of).toList()));
    }
  }
}
