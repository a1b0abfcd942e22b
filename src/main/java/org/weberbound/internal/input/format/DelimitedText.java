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
      int score = lines.stream().mapToInt(line -> score(line, separator)).sum();
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    boolean spaced =
        bestScore == 0
            && lines.stream().anyMatch(line -> numbersIn(BLANKS.splitAsStream(line)) > 1);
    return spaced ? ' ' : best;
  }

  private static int score(String line, char separator) {
    List<String> cells = splitOutsideQuotes(line, separator);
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
    return (int) (numbersIn(cells.stream()) + DetectionParameters.CURRENT.nameWeight() * names)
        + (line.endsWith("" + separator) ? 1 : 0);
  }

  private static List<String> splitOutsideQuotes(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int k = 0;
        k < line.length() && cells.size() < DetectionParameters.CURRENT.separatorCells();
        k++) {
      char character = line.charAt(k);
      if (character == '"' && (quoted || cell.toString().isBlank())) {
        quoted = !quoted;
      } else if (character == separator && !quoted) {
        cells.add(cell.toString());
        cell.setLength(0);
      } else {
        cell.append(character);
      }
    }
    cells.add(cell.toString());
    return cells;
  }

  private static long numbersIn(Stream<String> cells) {
    return cells.map(TableCell::of).filter(TableCell::isNumber).count();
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
          && swallowsRow(value, record.size())) {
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

  /** A stray quote that the next row's quote closes would make a row vanish into a cell. */
  private boolean swallowsRow(String value, int width) {
    List<String> parts = List.of(value.split("[\\r\\n]|" + Pattern.quote("" + separator), -1));
    return parts.size() > width && numbersIn(parts.stream()) > 1;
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
