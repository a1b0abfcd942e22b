package org.weberbound.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;

/** Writes xlsx files for tests. */
final class Workbooks {
  private Workbooks() {}

  /** Takes each sheet's title and then its rows, as lines of cells with bars between. */
  static byte[] of(String... titlesAndRows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      for (int k = 0; k < titlesAndRows.length; k += 2) {
        fill(workbook.newWorksheet(titlesAndRows[k]), titlesAndRows[k + 1].lines().toList());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /** Returns a workbook with the XML of each of its parts changed. */
  static byte[] edited(byte[] workbook, UnaryOperator<String> edit) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var zip =
            org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setByteArray(workbook)
                .get();
        var out = new ZipOutputStream(bytes)) {
      for (var entry : Collections.list(zip.getEntries())) {
        String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(edit.apply(xml).getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, List<String> lines) {
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("-?[\\d.]+")) {
          sheet.value(row, column, new BigDecimal(cells[column]));
        } else if (cells[column].startsWith("=")) {
          sheet.formula(row, column, cells[column].substring(1));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }
}
