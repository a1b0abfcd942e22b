package org.weberbound.internal.verify;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.InboundSupplier;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;

/**
 * A SHA-256 of a problem's numbers, in their order. Names and the form of the file play no part, as
 * no proof depends on them. Stored files hold it, so it must never change for a problem that an
 * earlier release could state. FingerprintTest fails for any field of a problem that it leaves out.
 */
public final class Fingerprint {
  public static final int BYTES = 32;

  private static final int BUFFER_BYTES = 1 << 12;

  /** Starts what follows the cost matrix, so that it cannot be taken for one. */
  private static final double NO_UNIT_COST = -1;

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
    if (!problem.isBasic()) {
      add(NO_UNIT_COST);
      addRules(problem);
      addLists(problem);
    }
    digest.update(buffer.flip());
    return digest.digest();
  }

  private void addRules(Problem problem) {
    add(problem.rate());
    add(problem.circuity());
    add(problem.unit().kilometres());
    add(problem.isSingleSource() ? 1 : 0);
    add(problem.minOpen());
    add(problem.maxOpen());
    for (int j = 0; j < problem.customers().size(); j++) {
      add(problem.customerTerms(j).rate());
      add(problem.maxDistance(j));
    }
    for (Facility facility : problem.facilities()) {
      add(facility.isOptional() ? 1 : 0);
      add(facility.fixedCost());
      add(facility.handlingCost());
      add(facility.minLoad());
    }
  }

  private void addLists(Problem problem) {
    add(problem.serviceLevels().size());
    for (ServiceLevel level : problem.serviceLevels()) {
      add(level.share());
      add(level.distance());
    }
    add(problem.candidates().size());
    problem.candidates().forEach(candidate -> add(candidate.location()));
    add(problem.suppliers().size());
    for (InboundSupplier supplier : problem.suppliers()) {
      add(supplier.location());
      add(supplier.rate());
      add(supplier.share().orElse(Double.POSITIVE_INFINITY));
    }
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
