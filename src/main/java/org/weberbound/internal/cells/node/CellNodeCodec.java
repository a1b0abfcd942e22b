package org.weberbound.internal.cells.node;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.search.NodeCodec;

/** Stores a node as a version byte and then its fields, each list and array after its length. */
public final class CellNodeCodec implements NodeCodec<CellNode> {
  private static final int VERSION = 1;

  @Override
  public void write(CellNode node, DataOutput out) throws IOException {
    out.writeByte(VERSION);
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
  }

  @Override
  public CellNode read(DataInput in) throws IOException {
    int version = in.readUnsignedByte();
    if (version != VERSION) {
      throw new IOException("a node has the unknown version " + version);
    }
    return new CellNode(
        in.readLong(),
        in.readDouble(),
        new Placements(
            readList(in, CellNodeCodec::readCount),
            readList(in, CellNodeCodec::readShare),
            readList(in, from -> readList(from, CellNodeCodec::readBox))),
        new Prices(readDoubles(in), readDoubles(in)),
        in.readDouble(),
        readList(in, CellNodeCodec::readSite),
        new Stabilisation(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble()),
        in.readInt());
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
  }

  private static ShareRule readShare(DataInput in) throws IOException {
    return new ShareRule(
        readList(in, DataInput::readInt),
        readBox(in),
        in.readBoolean(),
        in.readInt(),
        in.readDouble());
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
