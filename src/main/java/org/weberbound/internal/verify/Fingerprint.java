package org.weberbound.internal.verify;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;

/**
 * A SHA-256 of a problem's numbers, in their order. Names and the form of the file play no part, as
 * no proof depends on them. Stored files hold it, so it must never change for a problem that an
 * earlier release could state. FingerprintTest fails for any field of a problem that it leaves out.
 */
public final class Fingerprint {
  public static final int BYTES = 32;

  private static final int BUFFER_BYTES = 1 << 12;

  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  public static byte[] of(Problem problem) {
    return new Fingerprint().digest(problem);
  }

  private byte[] digest(Problem problem) {
    digest.update(problem.distance().kind().name().getBytes(StandardCharsets.US_ASCII));
    add(problem.distance().power());
    add(problem.facilities().size());
    add(problem.customers().size());
    for (Customer customer : problem.customers()) {
      add(customer.location());
      add(customer.demand());
    }
    for (Facility facility : problem.facilities()) {
      add(facility.capacity());
      add(facility.anchor().isPresent() ? facility.radius() : Double.POSITIVE_INFINITY);
      facility.anchor().ifPresent(this::add);
    }
    for (int i = 0; problem.hasCosts() && i < problem.facilities().size(); i++) {
      for (int j = 0; j < problem.customers().size(); j++) {
        add(problem.unitCost(i, j));
      }
    }
    digest.update(buffer.flip());
    return digest.digest();
  }

  private void add(Location place) {
    add(place.x());
    add(place.y());
  }

  private void add(double value) {
    if (!buffer.hasRemaining()) {
      digest.update(buffer.flip());
      buffer.clear();
    }
    buffer.putDouble(value + 0.0); // No negative zero.
  }
}
