package org.weberbound.internal.input.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins a header of several rows into one. A merged cell keeps its text in its first row and
 * column, so a name may stand above an empty cell, or span several that tell its parts apart.
 */
public final class StackedHeader {
  private static final int MAX_ROWS = 4;
  private static final int MAX_GROUP_WORDS = 3;

  private static final List<ColumnRole> COORDINATES =
      List.of(ColumnRole.LATITUDE, ColumnRole.LONGITUDE, ColumnRole.X, ColumnRole.Y);

  private StackedHeader() {}

  /** Returns the header together with the rows above and below it that belong to it. */
  public static Header around(Header found) {
    Header header = found;
    Optional<Row> below = header.rowBelow().filter(row -> continuesBelow(found, row));
    if (below.isPresent()) {
      header = header.joined(below.get(), join(header.row(), below.get()));
    }
    Header taller = header;
    for (int rows = 1; rows < MAX_ROWS && taller.rowAbove().isPresent(); rows++) {
      Row above = taller.rowAbove().get();
      boolean belongs = continuesAbove(taller, above);
      taller = taller.joined(above, join(above, taller.row()));
      if (belongs) {
        header = taller;
      } else if (!above.cell(0).isEmpty()) {
        // Only a row that leaves the first name to a row above it may be a middle one.
        break;
      }
    }
    return header.widenedToData();
  }

  /** A title is a lone cell at the left. Any other row must name a column, or say what it holds. */
  private static boolean continuesAbove(Header header, Row upper) {
    if (upper.cells().stream().anyMatch(StackedHeader::isValue)) {
      return false;
    }
    return IntStream.range(1, upper.width())
        .filter(column -> !upper.cell(column).isEmpty() && header.isMostlyFilled(column))
        .anyMatch(
            column ->
                header.row().cell(column).isEmpty()
                    || (namesAmount(upper.cell(column))
                        && !standsAlone(header.row().cell(column))));
  }

  /** The lower row leaves the first name and the coordinates alone, and names a further column. */
  private static boolean continuesBelow(Header header, Row lower) {
    Row upper = header.row();
    int[] filled =
        IntStream.range(0, lower.width()).filter(column -> !lower.cell(column).isEmpty()).toArray();
    return IntStream.range(0, filled[0]).anyMatch(column -> !upper.cell(column).isEmpty())
        && Arrays.stream(filled)
            .noneMatch(column -> isValue(lower.cell(column)) || isCoordinate(upper.cell(column)))
        && Arrays.stream(filled)
            .anyMatch(column -> upper.cell(column).isEmpty() && header.sample(column).size() > 1);
  }

  private static Row join(Row upper, Row lower) {
    List<TableCell> names = new ArrayList<>();
    TableCell group = TableCell.EMPTY;
    for (int column = 0; column < Math.max(upper.width(), lower.width()); column++) {
      TableCell own = lower.cell(column);
      if (own.isEmpty()) {
        names.add(upper.cell(column));
        group = TableCell.EMPTY;
      } else {
        group = upper.cell(column).isEmpty() ? group : upper.cell(column);
        boolean prefixed = namesAmount(group) && !standsAlone(own);
        names.add(prefixed ? TableCell.of(group.text() + " " + own.text()) : own);
      }
    }
    return new Row(lower.number(), names);
  }

  private static boolean namesAmount(TableCell cell) {
    Heading heading = Heading.of(cell.text());
    return heading.words().size() <= MAX_GROUP_WORDS
        && Stream.of(ColumnRole.DEMAND, ColumnRole.AMOUNT, ColumnRole.CAPACITY)
            .anyMatch(role -> role.matches(heading));
  }

  /** Returns whether a name has its meaning whatever stands above it. */
  private static boolean standsAlone(TableCell cell) {
    Heading heading = Heading.of(cell.text());
    return isCoordinate(cell)
        || Stream.of(
                ColumnRole.ID,
                ColumnRole.CODE,
                ColumnRole.PLACE,
                ColumnRole.CAPACITY,
                ColumnRole.RADIUS)
            .anyMatch(role -> role.matches(heading))
        || ColumnRole.DEMAND.isSurest(heading);
  }

  private static boolean isCoordinate(TableCell cell) {
    Heading heading = Heading.of(cell.text());
    return COORDINATES.stream().anyMatch(role -> role.matches(heading));
  }

  private static boolean isValue(TableCell cell) {
    return cell.isNumber() && !AmountColumns.YEAR.matcher(cell.text()).matches();
  }
}
