package org.weberbound.internal.input.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.weberbound.Problem;
import org.weberbound.internal.input.source.FileContent;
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

  private Workbook() {}

  /** Returns the visible sheets, and a hidden one if an option names it. */
  public static List<Table> read(FileContent file, Source source) {
    WorkbookArchive.check(file.bytes(), source);
    List<Sheet> sheets = guarded(source, () -> open(file).getSheets().toList());
    source.checkLimit("sheets", sheets.size(), MAX_SHEETS);
    List<Table> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      String title = Objects.requireNonNullElse(sheet.getName(), "?");
      if (sheet.getVisibility() == SheetVisibility.VISIBLE
          || source
              .options()
              .text(ReadingOption.SHEET)
              .filter(title::equalsIgnoreCase)
              .isPresent()) {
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
          modest ? number.stripTrailingZeros().toPlainString() : number.toString());
    }
    String text =
        stored.getText().isEmpty() ? Objects.toString(stored.getRawValue(), "") : stored.getText();
    if (text.isEmpty() && stored.getType() == CellType.FORMULA && stored.getValue() == null) {
      return TableCell.of("=" + stored.getFormula());
    }
    return TableCell.of(text);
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
