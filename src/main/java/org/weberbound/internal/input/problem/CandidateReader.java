package org.weberbound.internal.input.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberbound.CandidateSite;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.ColumnRole;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.wording.ReadingOption;

/** Reads candidate sites, which have an id and a place and nothing else. */
final class CandidateReader {
  private CandidateReader() {}

  static List<CandidateSite> read(PlaceTable table) {
    List<CandidateSite> candidates =
        table.read(Map.of(), (row, numbers) -> row.number()).stream()
            .map(entry -> CandidateSite.of(entry.id(), entry.place()))
            .toList();
    Header header = table.header();
    List<Integer> terms =
        IntStream.range(0, header.width())
            .filter(column -> isAboutFacility(header.heading(column)))
            .boxed()
            .toList();
    if (!terms.isEmpty()) {
      header
          .source()
          .warn(
              "a candidate is only a place, so no use was made of "
                  + Source.quoteAll(terms.stream().map(header::name).toList()),
              "sites with terms of their own go in "
                  + ReadingOption.FACILITY_TABLE.with("FILE")
                  + ", with yes in a column \"optional\"");
    }
    return candidates;
  }

  private static boolean isAboutFacility(Heading heading) {
    return TermColumns.isNamedBy(heading)
        || Stream.of(ColumnRole.CAPACITY, ColumnRole.COST, ColumnRole.RADIUS)
            .anyMatch(role -> role.matches(heading));
  }
}
