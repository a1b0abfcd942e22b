package org.weberbound.internal.input.problem;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.weberbound.InboundSupplier;
import org.weberbound.internal.input.source.ReadSettings;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.input.table.AmountColumns;
import org.weberbound.internal.input.table.Header;
import org.weberbound.internal.input.table.Heading;
import org.weberbound.internal.input.table.NumberCells;
import org.weberbound.internal.input.table.Quantity;
import org.weberbound.internal.input.table.Row;
import org.weberbound.internal.input.text.Measure;
import org.weberbound.internal.wording.ReadingOption;

/** Reads suppliers: places, and perhaps a rate and a share for each. */
final class SupplierReader {
  /** A supplier's sheet also has the likes of a fill rate, a unit cost and a percent on time. */
  private static final Pattern RATE =
      Pattern.compile(
          "((inbound|supplier) )?(((freight|transport|shipping) )?(rates?|tariffs?|tarifa?)"
              + "|freight|(freight|transport|shipping|inbound) costs?|fracht(satz)?)"
              + "( (per|in|pro) .*|( (usd|eur|gbp|t|ton|tonne|kg|t?km|mi|mile))*)");

  private static final Pattern SHARE =
      Pattern.compile(
          "((supplier|supply|sourcing|volume|inbound) )?"
              + "(shares?|anteil|proportion|percent(age)?|pct|split|mix|weights?)"
              + "( (of|in) (supply|volume|demand|total|percent))?");

  /** Three thirds may be typed as 33% each. */
  private static final double SHARE_ROUNDING = 0.015;

  /** A row's numbers; a share in percent has been divided by 100. */
  private record Terms(Row row, double rate, OptionalDouble share, boolean percent) {}

  private final Header header;
  private final UnitCheck units;
  private final Optional<Integer> rate;
  private final Optional<Integer> share;

  private SupplierReader(Header header, UnitCheck units) {
    this.header = header;
    this.units = units;
    share = find(header, SHARE, "share");
    rate = find(header, RATE, "rate");
    rate.ifPresent(column -> units.checkRateHeading(header, column));
  }

  static List<InboundSupplier> read(PlaceTable table, UnitCheck units) {
    return new SupplierReader(table.header(), units).readRows(table);
  }

  private static Optional<Integer> find(Header header, Pattern names, String noun) {
    List<Integer> columns =
        IntStream.range(0, header.width())
            .filter(column -> isNamed(header.name(column), names))
            .boxed()
            .toList();
    return header.only(columns, true, noun, "rename the others");
  }

  private static boolean isNamed(String name, Pattern names) {
    return names
        .matcher(Heading.of(name.replaceFirst("(?s)(?<=.)[(\\[].*", "")).phrase())
        .matches();
  }

  private List<InboundSupplier> readRows(PlaceTable table) {
    Map<Quantity, Integer> columns = new EnumMap<>(Quantity.class);
    rate.ifPresent(column -> columns.put(Quantity.RATE, column));
    share.ifPresent(column -> columns.put(Quantity.SHARE, column));
    List<PlaceTable.Entry<Terms>> entries = table.read(columns, this::termsOf);
    List<Terms> terms = entries.stream().map(PlaceTable.Entry::rest).toList();
    if (terms.stream().anyMatch(own -> own.share().isPresent())) {
      checkShares(terms, share.orElseThrow());
    } else if (terms.size() > 1) {
      header.note("no shares, so each facility draws from the supplier that is cheapest for it");
    }
    warnOfUnused(table.otherAmounts(columns.values()));
    return entries.stream().map(SupplierReader::supplier).toList();
  }

  private static InboundSupplier supplier(PlaceTable.Entry<Terms> entry) {
    Terms terms = entry.rest();
    InboundSupplier supplier = InboundSupplier.of(entry.id(), entry.place()).withRate(terms.rate());
    return terms.share().isPresent() ? supplier.withShare(terms.share().getAsDouble()) : supplier;
  }

  private Terms termsOf(Row row, NumberCells numbers) {
    rate.ifPresent(column -> units.checkRate(row, column));
    double own = rate.map(column -> numbers.read(row, column)).orElse(1.0);
    if (share.isEmpty() || row.cell(share.get()).isEmpty()) {
      return new Terms(row, own, OptionalDouble.empty(), false);
    }
    BigDecimal value = BigDecimal.valueOf(numbers.read(row, share.get()));
    boolean percent = row.cell(share.get()).measure().filter(Measure::isPercent).isPresent();
    double part = value.movePointLeft(percent ? 2 : 0).doubleValue();
    return new Terms(row, own, OptionalDouble.of(part), percent);
  }

  /** These faults lie between the rows, so skipping one would not mend them. */
  private void checkShares(List<Terms> terms, int column) {
    boolean percent = terms.stream().anyMatch(Terms::percent);
    for (Terms own : terms) {
      if (own.share().isEmpty()) {
        throw header.error(
            own.row(), column, "has no share, though another supplier has; give all one, or none");
      }
      double part = own.share().getAsDouble();
      if (percent && !own.percent() && part != 0) {
        throw header.error(
            own.row(), column, "the share has no %, though another has; write all alike");
      }
      if (percent && part > 1) {
        throw header.error(own.row(), column, "the share is above 100%");
      }
    }
    double sum = terms.stream().mapToDouble(own -> own.share().orElseThrow()).sum();
    if (sum == 0) {
      throw header.error("every share in column " + header.label(column) + " is 0");
    }
    boolean fractions = terms.stream().allMatch(own -> own.share().orElseThrow() < 1);
    if ((percent || fractions) && Math.abs(sum - 1) > SHARE_ROUNDING) {
      header
          .source()
          .warn(
              "the shares add up to %s%%, and were taken as proportions of the whole"
                  .formatted(Math.round(100 * sum)),
              "");
    }
  }

  private void warnOfUnused(List<Integer> amounts) {
    Source source = header.source();
    if (!amounts.isEmpty()) {
      source.warn(
          AmountColumns.holdNumbers(header, amounts) + ", of which no use was made",
          "a supplier has only a \"rate\" and a \"share\"");
    }
    ReadSettings options = source.options();
    if (rate.isEmpty()
        && (options.isOn(ReadingOption.RATE) || options.isOn(ReadingOption.RATE_COLUMN))) {
      source.warn(
          "inbound freight costs 1 per unit of amount and distance, whatever the outbound rate",
          "give the suppliers a column \"rate\"");
    }
  }
}
