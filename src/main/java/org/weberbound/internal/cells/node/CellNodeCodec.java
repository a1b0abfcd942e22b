package org.weberbound.internal.cells.node;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.NodeCodec;

/** Stores a node as a version byte and then its fields, each list and array after its length. */
public final class CellNodeCodec implements NodeCodec<CellNode> {
  /**
   * Version 1 has no cuts, and 2 no prices beyond the basic model, whose nodes are still written in
   * it.
   */
  private static final int VERSION = 3;

  private final Instance instance;
  private final double[] demand;

  /** Nodes that are read share their equal cuts. */
  private final Map<RoundingCut, RoundingCut> known = new HashMap<>();

  public CellNodeCodec(Instance instance) {
    this.instance = instance;
    demand = instance.customers.demand;
  }

  @Override
  public void write(CellNode node, DataOutput out) throws IOException {
    out.writeByte(instance.basic ? 2 : VERSION);
    out.writeLong(node.id());
    out.writeDouble(node.bound());
    writeList(node.placements().counts(), out, CellNodeCodec::writeCount);
    writeList(node.placements().shares(), out, CellNodeCodec::writeShare);
    writeList(
        node.placements().regions(),
        out,
        (region, to) -> writeList(region, to, CellNodeCodec::writeBox));
    writeDoubles(node.prices().customer(), out);
    writeDoubles(node.prices().rule(), out);
    out.writeDouble(node.value());
    writeList(node.sites(), out, CellNodeCodec::writeSite);
    out.writeDouble(node.stabilisation().step());
    out.writeDouble(node.stabilisation().reach());
    out.writeDouble(node.stabilisation().relaxation());
    out.writeDouble(node.stabilisation().integrality());

    out.writeInt(node.rounds());
    writeList(node.prices().cuts(), out, CellNodeCodec::writeCut);
    writeDoubles(node.prices().cut(), out);
    out.writeInt(node.cutting().passes());
    out.writeDouble(node.cutting().ceiling());
    out.writeInt(node.cutting().idlePasses());
    if (!instance.basic) {
      writeNetwork(node.prices().network(), out);
    }
  }

  private static void writeNetwork(NetworkPrices prices, DataOutput out) throws IOException {
    writeDoubles(prices.service(), out);
    writeList(
        List.copyOf(prices.place().entrySet()),
        out,
        (priced, to) -> {
          to.writeInt(priced.getKey());
          to.writeDouble(priced.getValue());
        });
    out.writeBoolean(prices.whole());
  }

  private static NetworkPrices readNetwork(DataInput in) throws IOException {
    double[] service = readDoubles(in);
    SortedMap<Integer, Double> place = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      place.put(in.readInt(), in.readDouble());
    }
    return new NetworkPrices(service, place, in.readBoolean());
  }

  @Override
  public CellNode read(DataInput in) throws IOException {
    int version = in.readUnsignedByte();
    if (version < 1 || version > VERSION) {
      throw new IOException("a node has the unknown version " + version);
    }
    CellNode node =
        new CellNode(
            in.readLong(),
            in.readDouble(),
            Placements.of(
                instance,
                readList(in, CellNodeCodec::readCount),
                readList(in, CellNodeCodec::readShare),
                readList(in, from -> readList(from, CellNodeCodec::readBox))),
            new Prices(readDoubles(in), readDoubles(in)),
            in.readDouble(),
            readList(in, CellNodeCodec::readSite),
            new Stabilisation(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
            in.readInt(),
            CutProgress.NONE);
    node = version == 1 ? node : withCuts(node, in);
    return version < 3
        ? node
        : node.startingFrom(node.prices().with(readNetwork(in)), node.sites());
  }

  private CellNode withCuts(CellNode node, DataInput in) throws IOException {
    Prices prices =
        new Prices(
            node.prices().customer(),
            node.prices().rule(),
            readList(in, this::readCut),
            readDoubles(in));
    return new CellNode(
        node.id(),
        node.bound(),
        node.placements(),
        prices,
        node.value(),
        node.sites(),
        node.stabilisation(),
        node.rounds(),
        new CutProgress(in.readInt(), in.readDouble(), in.readInt()));
  }

  /** Writes C, and where each run of the cut's customers starts and ends. */
  private static void writeCut(RoundingCut cut, DataOutput out) throws IOException {
    out.writeDouble(cut.unit());
    BitSet customers = cut.customers();
    List<Integer> ends = new ArrayList<>();
    for (int j = customers.nextSetBit(0);
        j >= 0;
        j = customers.nextSetBit(customers.nextClearBit(j))) {
      ends.add(j);
      ends.add(customers.nextClearBit(j));
    }
    writeList(ends, out, (end, to) -> to.writeInt(end));
  }

  private RoundingCut readCut(DataInput in) throws IOException {
    double unit = in.readDouble();
    List<Integer> ends = readList(in, DataInput::readInt);
    BitSet customers = new BitSet();
    for (int k = 0; k + 1 < ends.size(); k += 2) {
      if (ends.get(k) < 0 || ends.get(k) > ends.get(k + 1) || ends.get(k + 1) > demand.length) {
        throw new IOException("a cut has customers that the instance lacks");
      }
      customers.set(ends.get(k), ends.get(k + 1));
    }
    RoundingCut cut =
        RoundingCut.of(customers, unit, demand)
            .orElseThrow(() -> new IOException("a cut does not fit the instance"));
    return known.computeIfAbsent(cut, same -> same);
  }

  private static void writeRule(BranchingRule rule, DataOutput out) throws IOException {
    writeList(rule.groups(), out, (group, to) -> to.writeInt(group));
    writeBox(rule.box(), out);
    out.writeBoolean(rule.atLeast());
  }

  private static void writeCount(CountRule rule, DataOutput out) throws IOException {
    writeRule(rule, out);
    out.writeInt(rule.count());
  }

  private static void writeShare(ShareRule rule, DataOutput out) throws IOException {
    writeRule(rule, out);
    out.writeInt(rule.customer());
    out.writeDouble(rule.amount());
    // Only a rule on a level has no groups.
    if (rule.isOnLevel()) {
      out.writeInt(rule.level());
    }
  }

  private static ShareRule readShare(DataInput in) throws IOException {
    List<Integer> groups = readList(in, DataInput::readInt);
    return new ShareRule(
        groups,
        readBox(in),
        in.readBoolean(),
        in.readInt(),
        in.readDouble(),
        groups.isEmpty() ? in.readInt() : ShareRule.NO_LEVEL);
  }

  private static CountRule readCount(DataInput in) throws IOException {
    return new CountRule(
        readList(in, DataInput::readInt), readBox(in), in.readBoolean(), in.readInt());
  }

  private static void writeBox(Box box, DataOutput out) throws IOException {
    out.writeDouble(box.x0());
    out.writeDouble(box.x1());
    out.writeDouble(box.y0());
    out.writeDouble(box.y1());
  }

  private static Box readBox(DataInput in) throws IOException {
    return new Box(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
  }

  private static void writeSite(TrialSite site, DataOutput out) throws IOException {
    out.writeInt(site.group());
    out.writeDouble(site.x());
    out.writeDouble(site.y());
    out.writeDouble(site.mu());
    out.writeDouble(site.weberWeight());
    out.writeDouble(site.weight());
    out.writeInt(site.idleRounds());
  }

  private static TrialSite readSite(DataInput in) throws IOException {
    return new TrialSite(
        in.readInt(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        Saturation.NONE,
        in.readDouble(),
        in.readDouble(),
        in.readInt());
  }

  private static void writeDoubles(double[] values, DataOutput out) throws IOException {
    out.writeInt(values.length);
    for (double value : values) {
      out.writeDouble(value);
    }
  }

  private static double[] readDoubles(DataInput in) throws IOException {
    return readList(in, DataInput::readDouble).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static <T> void writeList(List<T> items, DataOutput out, Writer<T> writer)
      throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item, out);
    }
  }

  /**
   * Grows the list as it reads, so that a false length meets the end of the file, not the heap's.
   */
  private static <T> List<T> readList(DataInput in, Reader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      items.add(reader.read(in));
    }
    return List.copyOf(items);
  }

  private interface Writer<T> {
    void write(T item, DataOutput out) throws IOException;
  }

  private interface Reader<T> {
    T read(DataInput in) throws IOException;
  }
}
