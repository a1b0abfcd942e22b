package org.weberbound.internal.verify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.DeflaterOutputStream;
import org.weberbound.Problem;

/** Spells out a certificate from docs/certificates.md alone, without the solver's writer. */
final class CertificateText {
  private final ByteBuffer content = ByteBuffer.allocate(1 << 16);

  CertificateText(Problem problem, double bound, double gap, int[]... groups) {
    content.put(Fingerprint.of(problem)).putDouble(bound).putDouble(gap).putInt(groups.length);
    for (int[] members : groups) {
      list(members);
    }
  }

  /** Branches on the number of a group's facilities with x below a value. */
  CertificateText branchLeftOf(long node, int group, double x, boolean atLeast, int count) {
    leftOf(1, node, group, x, atLeast);
    content.putInt(count);
    return this;
  }

  /** Branches on what those facilities ship to a customer, "at most" first. */
  CertificateText shareLeftOf(long node, int group, double x, int customer, double amount) {
    leftOf(4, node, group, x, false);
    content.putInt(customer).putDouble(amount);
    return this;
  }

  CertificateText close(long node, double[] prices, double[] multipliers, double... floors) {
    content.put((byte) 2).putLong(node);
    return step(prices, multipliers, floors);
  }

  /** Closes the root of a problem with one group, with cuts that are each on one customer. */
  CertificateText closeWithCuts(
      double price, double unit, int[] customers, double[] prices, double floor) {
    content.put((byte) 2).putLong(0).put((byte) 2).putInt(customers.length);
    for (int customer : customers) {
      content.putDouble(price).putDouble(unit).putInt(1).put((byte) customer);
    }
    return step(prices, new double[0], floor);
  }

  /** Keeps, of the only group's region at the root, the places with x in [from, to). */
  CertificateText keepBetween(double from, double to, double[] prices, double floor, double rise) {
    content.put((byte) 3).putLong(0);
    step(prices, new double[0], floor).numbers(rise);
    content.put((byte) 2).putDouble(from).put((byte) 0);
    content.put((byte) 2).putDouble(to).put((byte) 1).put((byte) 0);
    return this;
  }

  /** Returns what goes inside the envelope, before packing. */
  byte[] content() {
    byte[] bytes = new byte[content.position() + 1]; // The last 0 ends the records.
    content.get(0, bytes, 0, content.position());
    return bytes;
  }

  Path writeTo(Path file) throws IOException {
    return seal(content(), file);
  }

  static Path seal(byte[] content, Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("weberbound certificate 2\n".getBytes(StandardCharsets.US_ASCII));
    try (DeflaterOutputStream packed = new DeflaterOutputStream(bytes)) {
      packed.write(content);
    }
    CRC32C sum = new CRC32C();
    sum.update(bytes.toByteArray());
    bytes.writeBytes(ByteBuffer.allocate(4).putInt((int) sum.getValue()).array());
    return Files.write(file, bytes.toByteArray());
  }

  private void leftOf(int tag, long node, int group, double x, boolean atLeast) {
    double far = Double.POSITIVE_INFINITY;
    content.put((byte) tag).putLong(node);
    list(group);
    numbers(-far, x, -far, far);
    content.put((byte) (atLeast ? 1 : 0));
  }

  private CertificateText step(double[] prices, double[] multipliers, double... floors) {
    content.put((byte) 0);
    numbers(prices);
    content.putInt(multipliers.length);
    numbers(multipliers);
    numbers(floors);
    return this;
  }

  private void list(int... values) {
    content.putInt(values.length);
    for (int value : values) {
      content.putInt(value);
    }
  }

  private void numbers(double... values) {
    for (double value : values) {
      content.putDouble(value);
    }
  }
}
