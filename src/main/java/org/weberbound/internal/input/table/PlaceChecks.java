package org.weberbound.internal.input.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.weberbound.Location;
import org.weberbound.internal.input.source.DetectionParameters;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.wording.ReadingOption;

/** Reads a table's places, and watches for those that are valid but hardly meant. */
public final class PlaceChecks {
  private static final String FAILED_GEOCODE =
      "at 0, 0, where a failed search for an address ends up";

  private final Header header;
  private final PlaceColumns columns;
  private final NumberCells numbers;
  private final RowList atOrigin;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private int withDecimals;

  public PlaceChecks(Header header, PlaceColumns columns, NumberCells numbers) {
    this.header = header;
    this.columns = columns;
    this.numbers = numbers;
    atOrigin = new RowList(header.table());
  }

  public Location read(Row row) {
    Location place = columns.read(row, numbers);
    if (place.x() != 0 || place.y() != 0) {
      xs.accept(place.x());
      ys.accept(place.y());
      withDecimals +=
          place.x() != Math.rint(place.x()) || place.y() != Math.rint(place.y()) ? 1 : 0;
    } else if (columns.geographic()
        && header.source().options().isOn(ReadingOption.SKIP_BAD_ROWS)) {
      throw new BadRowException(BadRowException.WHOLE_ROW, "lies " + FAILED_GEOCODE);
    } else {
      atOrigin.add(row.number());
    }
    return place;
  }

  /** Warns of rows at 0, 0. In the plane that is an ordinary place unless the rest is far away. */
  public void warnOfOrigin() {
    if (atOrigin.count() == 0 || !(columns.geographic() || mayBeDegrees() || isFarFromOrigin())) {
      return;
    }
    header
        .source()
        .warn(
            atOrigin + " " + atOrigin.verb("lies ", "lie ") + FAILED_GEOCODE,
            columns.geographic()
                ? ReadingOption.SKIP_BAD_ROWS.with("true") + " leaves such rows out"
                : "");
  }

  /**
   * Warns of columns x and y that look like the longitudes and latitudes that GIS tools call so.
   */
  public void warnOfDegrees() {
    if (columns.geographic() || !mayBeDegrees()) {
      return;
    }
    List<String> asPlane = columns.columns().stream().map(header::name).toList();
    List<String> asDegrees = new ArrayList<>(asPlane);
    if (isWithin(ys, 90)) {
      Collections.reverse(asDegrees);
    }
    header
        .source()
        .warn(
            "took "
                + Source.quoteAll(asPlane)
                + " as plane coordinates, though they look like degrees",
            "for distances on the globe give "
                + ReadingOption.LAT_LON_COLUMNS.naming(asDegrees.toArray(String[]::new))
                + ", or confirm with "
                + ReadingOption.XY_COLUMNS.naming(asPlane.toArray(String[]::new)));
  }

  private boolean mayBeDegrees() {
    boolean statedPlane =
        header.source().options().xyColumns().isPresent()
            || header.table().kind().statesCoordinates();
    boolean inRange =
        (isWithin(xs, 180) && isWithin(ys, 90)) || (isWithin(xs, 90) && isWithin(ys, 180));
    boolean madeUp = (startsAtZero(xs) && startsAtZero(ys)) || (isWithin(xs, 1) && isWithin(ys, 1));
    return !statedPlane && inRange && !madeUp && 2L * withDecimals > xs.getCount();
  }

  private boolean isFarFromOrigin() {
    double extent = Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    return header.table().kind() != Table.RowKind.LINE
        && xs.getCount() > 2
        && Math.hypot(xs.getAverage(), ys.getAverage())
            > DetectionParameters.CURRENT.originExtents() * extent;
  }

  private static boolean isWithin(DoubleSummaryStatistics values, double limit) {
    return values.getMin() >= -limit && values.getMax() <= limit;
  }

  /** Made-up instances fill a square that has a corner at the origin. */
  private static boolean startsAtZero(DoubleSummaryStatistics values) {
    return values.getMin() >= 0
        && values.getMin() < DetectionParameters.CURRENT.cornerShare() * values.getMax();
  }
}
