package org.weberbound.internal.verify;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.InflaterInputStream;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.internal.verify.Envelope.MalformedException;

/** Reads a certificate's parts in order. It refuses numbers and sizes that make no sense. */
final class CertificateReader implements Closeable {
  /** Keeps every sum of products far from overflow. */
  private static final double LARGEST = 1e200;

  private static final int MOST_ROUNDING_CUTS = 10_000;
  private static final int DEEPEST_REGION = 1_000;
  private static final int MOST_CUTS_IN_A_STEP = 1 << 24;
  private static final int BUFFER_BYTES = 1 << 16;

  private final DataInputStream in;
  private int groupCount;
  private int cutsLeft;

  /**
   * What a certificate says of itself.
   *
   * @param fingerprint of the problem that it is for
   * @param bound the lower bound that it sets out to prove
   * @param gap the gap that its search was asked for
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Header(byte[] fingerprint, double bound, double gap) {}

  /**
   * One use of the Lagrangian bound.
   *
   * @param prices λ for each customer of the node's {@link NodeDemands}
   * @param multipliers π for each of the node's rules on counts, root first
   * @param floors the least value of each group within its region
   * @param rise how much more the value is outside {@code kept}
   * @param kept each group's new region
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Step(
      StatedNetwork network,
      List<StatedCut> cuts,
      double[] prices,
      double[] multipliers,
      double[] floors,
      double rise,
      List<Region> kept) {}

  /**
   * A step's multipliers beyond the basic model.
   *
   * @param service π for each service level
   * @param place κ for some of the candidates' places
   * @param whole whether facilities are to be valued with whole customers
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record StatedNetwork(double[] service, Map<Location, Double> place, boolean whole) {}

  /**
   * All that a certificate says of a cut.
   *
   * @param customers by position among those of the instance that need anything
   */
  record StatedCut(double price, double unit, BitSet customers) {}

  CertificateReader(Path file) throws IOException {
    in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(CertificateFormat.ENVELOPE.open(file)), BUFFER_BYTES));
  }

  Header header() throws IOException {
    byte[] fingerprint = new byte[Fingerprint.BYTES];
    in.readFully(fingerprint);
    return new Header(fingerprint, number("bound", 0), number("gap", 0));
  }

  /** Reads the members of each group, as positions in the problem's list of facilities. */
  List<BitSet> groups(int facilities) throws IOException {
    List<BitSet> groups = new ArrayList<>();
    groupCount = count("number of groups", facilities);
    for (int g = 0; g < groupCount; g++) {
      groups.add(set("facility", facilities));
    }
    return groups;
  }

  int tag() throws IOException {
    return in.readUnsignedByte();
  }

  long node() throws IOException {
    return in.readLong();
  }

  Rule countRule() throws IOException {
    return new Rule.Count(
        set("group", groupCount),
        box(),
        in.readBoolean(),
        count("rule's count", Problem.MAX_FACILITIES + 1));
  }

  Rule shareRule(int customers) throws IOException {
    return new Rule.Share(
        set("group", groupCount),
        box(),
        in.readBoolean(),
        count("customer", customers - 1),
        number("share", Double.MIN_VALUE));
  }

  Rule levelRule(Network rules, int customers) throws IOException {
    OptionalInt level = OptionalInt.of(count("service level", rules.levelDistance.length - 1));
    return new Rule.Share(
        new BitSet(),
        Cell.EVERYWHERE,
        in.readBoolean(),
        count("customer", customers - 1),
        rules.singleSource ? 0 : number("share", Double.MIN_VALUE),
        level);
  }

  Rule sourceRule(int customers) throws IOException {
    return new Rule.Share(
        set("group", groupCount), box(), in.readBoolean(), count("customer", customers - 1), 0);
  }

  /**
   * Reads a step.
   *
   * @param parts how many customers the node's rules on shares have cut off the instance's
   */
  Step step(Demands demands, int parts, int rules, boolean drops) throws IOException {
    int customers = demands.count;
    int form = tag();
    StatedNetwork network =
        new StatedNetwork(new double[demands.network.levelDistance.length], Map.of(), false);
    if (form == CertificateFormat.NETWORK) {
      network = network(demands.network);
      form = tag();
    }
    List<StatedCut> cuts = new ArrayList<>();
    if (form == CertificateFormat.CUTS) {
      for (int left = count("number of cuts", MOST_ROUNDING_CUTS); left > 0; left--) {
        cuts.add(
            new StatedCut(number("multiplier", 0), number("size of a cut", 0), members(customers)));
      }
      form = tag();
    }
    double[] prices = prices(form, customers + parts);
    if (in.readInt() != rules) {
      throw new MalformedException("a step does not have one multiplier for each count");
    }
    double[] multipliers = new double[rules];
    for (int r = 0; r < rules; r++) {
      multipliers[r] = number("multiplier", 0);
    }
    double[] floors = new double[groupCount];
    for (int g = 0; g < floors.length; g++) {
      floors[g] = numberOrInfinity("floor", -LARGEST);
    }
    double rise = drops ? numberOrInfinity("rise", 0) : 0;
    List<Region> kept = new ArrayList<>();
    cutsLeft = MOST_CUTS_IN_A_STEP;
    for (int g = 0; g < groupCount; g++) {
      kept.add(drops ? region(0) : Region.Whole.INSIDE);
    }
    return new Step(network, cuts, prices, multipliers, floors, rise, kept);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private StatedNetwork network(Network rules) throws IOException {
    double[] service = new double[rules.levelDistance.length];
    for (int level = 0; level < service.length; level++) {
      service[level] = number("multiplier", 0);
    }
    Map<Location, Double> place = new LinkedHashMap<>();
    for (int left = count("number of priced candidates", rules.candidates.size());
        left > 0;
        left--) {
      place.put(
          rules.candidates.get(count("candidate", rules.candidates.size() - 1)),
          number("multiplier", 0));
    }
    boolean whole = in.readBoolean();
    if (whole && !rules.singleSource) {
      throw new MalformedException("a step takes customers whole, though they may be split");
    }
    return new StatedNetwork(service, place, whole);
  }

  private BitSet members(int customers) throws IOException {
    BitSet members = new BitSet();
    int next = 0;
    for (int left = count("length of a list", customers); left > 0; ) {
      int skipped = tag();
      next += skipped;
      if (next >= customers) {
        throw new MalformedException("a cut has a customer that the instance lacks");
      }
      if (skipped < CertificateFormat.LONG_SKIP) {
        members.set(next++);
        left--;
      }
    }
    return members;
  }

  private double[] prices(int form, int customers) throws IOException {
    boolean scaled = form == CertificateFormat.SCALED_FLOATS;
    int exponent = scaled ? in.readShort() : 0;
    ByteBuffer bytes = ByteBuffer.allocate(customers * (scaled ? Float.BYTES : Double.BYTES));
    in.readFully(bytes.array());
    double[] prices = new double[customers];
    for (int j = 0; j < customers; j++) {
      double price = scaled ? Math.scalb((double) bytes.getFloat(), exponent) : bytes.getDouble();
      prices[j] = inRange("price", price, -LARGEST);
    }
    return prices;
  }

  private Region region(int depth) throws IOException {
    int tag = tag();
    if (tag == CertificateFormat.INSIDE || tag == CertificateFormat.OUTSIDE) {
      return tag == CertificateFormat.INSIDE ? Region.Whole.INSIDE : Region.Whole.OUTSIDE;
    }
    if (tag > CertificateFormat.CUT_Y || depth == DEEPEST_REGION || --cutsLeft < 0) {
      throw new MalformedException("a region has an unknown tag or too many cuts");
    }
    int axis = tag == CertificateFormat.CUT_X ? Cell.X : Cell.Y;
    Cell.Cut cut = new Cell.Cut(axis, number("cut", -LARGEST));
    return new Region.Split(cut, region(depth + 1), region(depth + 1));
  }

  private Cell box() throws IOException {
    return new Cell(side(), side(), side(), side());
  }

  private double side() throws IOException {
    double side = in.readDouble();
    return Double.isNaN(side) ? inRange("side of a box", side, 0) : side;
  }

  private BitSet set(String what, int limit) throws IOException {
    BitSet set = new BitSet();
    for (int left = count("length of a list", limit); left > 0; left--) {
      set.set(count(what, limit - 1));
    }
    return set;
  }

  private int count(String what, int most) throws IOException {
    int count = in.readInt();
    if (count < 0 || count > most) {
      throw new MalformedException("it has " + count + " as a " + what);
    }
    return count;
  }

  private double number(String what, double least) throws IOException {
    return inRange(what, in.readDouble(), least);
  }

  private double numberOrInfinity(String what, double least) throws IOException {
    double value = in.readDouble();
    return value == Double.POSITIVE_INFINITY ? value : inRange(what, value, least);
  }

  private static double inRange(String what, double value, double least) throws IOException {
    if (!(value >= least && value <= LARGEST)) {
      throw new MalformedException("it has " + value + " as a " + what);
    }
    return value;
  }
}
