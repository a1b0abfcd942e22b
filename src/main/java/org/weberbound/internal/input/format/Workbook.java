package org.weberbound.internal.input.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.FileContent;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.table.Table;
import org.weberbound.internal.input.table.TableCell;
import org.weberbound.internal.wording.ReadingOption;

/** Reads the sheets of an xlsx file. A formula gives the value that was saved with it. */
public final class Workbook {
  private static final int MAX_SHEETS = 1000;
  private static final int MAX_COLUMNS = 16_384;
  private static final long MAX_CELLS = Problem.MAX_LINKS;

  /** Numbers with more digits than these keep their exponent when they serve as names. */
  private static final int MAX_PLAIN_DIGITS = 30;

  /**
   * The digits that a spreadsheet shows. It saves two more, which tell nothing of a typed number.
   */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  /** How a workbook writes a character that XML cannot hold, such as _x000D_ for a return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final List<ReadingOption> SHEET_OPTIONS =
      List.of(
          ReadingOption.SHEET,
          ReadingOption.FACILITY_SHEET,
          ReadingOption.COST_SHEET,
          ReadingOption.CANDIDATE_SHEET,
          ReadingOption.SUPPLIER_SHEET);

  private Workbook() {}

  /** Returns the visible sheets, and a hidden one if an option names it. */
  public static List<Table> read(FileContent file, Source source) {
    WorkbookArchive.check(file.bytes(), source);
    List<Sheet> sheets = guarded(source, () -> open(file).getSheets().toList());
    source.checkLimit("sheets", sheets.size(), MAX_SHEETS);
    List<Table> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      String title = unescaped(Objects.requireNonNullElse(sheet.getName(), "?"));
      if (sheet.getVisibility() == SheetVisibility.VISIBLE
          || SHEET_OPTIONS.stream().anyMatch(option -> isChosen(title, source.options(), option))) {
        Source part = source.part("sheet " + Source.quote(title));
        tables.add(
            new Table(
                part,
                title,
                Table.RowKind.ROW,
                Table.NO_SEPARATOR,
                visitor -> scan(sheet, part, visitor)));
      }
    }
    if (tables.isEmpty()) {
      throw source.error("the workbook has no visible sheet");
    }
    return tables;
  }

  /** Returns whether an option names the sheet with this title. */
  public static boolean isChosen(String title, ReadSettings options, ReadingOption option) {
    return options
        .text(option)
        .filter(name -> TableCell.of(name).name().equalsIgnoreCase(TableCell.of(title).name()))
        .isPresent();
  }

  /** The workbook is held in memory, so there is nothing to close. */
  private static ReadableWorkbook open(FileContent file) throws IOException {
    return new ReadableWorkbook(file.open(), new ReadingOptions(false, true));
  }

  private static void scan(Sheet sheet, Source source, Predicate<Row> visitor) {
    try (var stream = guarded(source, sheet::openStream)) {
      var rows = stream.iterator();
      int last = 0;
      long cells = 0;
      boolean wanted = true;
      while (wanted && guarded(source, rows::hasNext)) {
        var stored = rows.next();
        source.checkLimit("columns", stored.getCellCount(), MAX_COLUMNS);
        cells += stored.getCellCount();
        source.checkLimit("cells, counting empty ones", cells, MAX_CELLS);
        last = Math.max(last + 1, stored.getRowNum());
        wanted = visitor.test(new Row(last, stored.stream().map(Workbook::cell).toList()));
      }
    }
  }

  private static TableCell cell(org.dhatim.fastexcel.reader.@Nullable Cell stored) {
    if (stored == null) {
      return TableCell.EMPTY;
    }
    if (stored.getValue() instanceof BigDecimal number) {
      boolean modest = Math.abs((long) number.scale()) <= MAX_PLAIN_DIGITS;
      return TableCell.number(
          modest ? asTyped(number).stripTrailingZeros().toPlainString() : number.toString());
    }
    String text =
        stored.getText().isEmpty() ? Objects.toString(stored.getRawValue(), "") : stored.getText();
    if (text.isEmpty() && stored.getType() == CellType.FORMULA && stored.getValue() == null) {
      return TableCell.of("=" + stored.getFormula());
    }
    return TableCell.of(unescaped(text));
  }

  /** Turns 1.1000000000000001 back into 1.1, which is the same double. */
  private static BigDecimal asTyped(BigDecimal stored) {
    if (stored.precision() <= SHOWN_DIGITS.getPrecision() || stored.scale() <= 0) {
      return stored;
    }
    BigDecimal shown = stored.round(SHOWN_DIGITS);
    return shown.doubleValue() == stored.doubleValue() ? shown : stored;
  }

  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  /** The library reports damage with unchecked exceptions of many kinds. */
  private static <T> T guarded(Source source, Step<T> step) {
    try {
      return step.run();
    } catch (IOException | RuntimeException failure) {
      throw source.error(
          "is damaged, or is not an xlsx workbook; save it again as xlsx or CSV", failure);
    }
  }

  @FunctionalInterface
  private interface Step<T> {
    T run() throws IOException;
  }
}
