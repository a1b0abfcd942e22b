package org.weberbound.internal.input.table;

import java.util.List;

/**
 * A row of a table.
 *
 * @param number its place in the file as a spreadsheet or an editor shows it, from 1
 * @param fault why its parser could not make sense of it, or nothing
 */
public record Row(int number, List<TableCell> cells, String fault) {
  public Row(int number, List<TableCell> cells) {
    this(number, cells, "");
  }

  /** Returns a cell; those past the row's end are empty. */
  public TableCell cell(int column) {
    return column < cells.size() ? cells.get(column) : TableCell.EMPTY;
  }

  public boolean isEmpty() {
    return width() == 0;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public long filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
