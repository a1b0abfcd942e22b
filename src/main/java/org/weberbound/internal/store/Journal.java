package org.weberbound.internal.store;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.verify.CertificateFormat;

/**
 * All the reasoning of one search tree, in the order it happened. Checkpoints hold it as it is:
 *
 * <pre>
 * a branch's tag  node, rule's child, opposite child, length, rule
 * STEP            node, bound, length, step, length, dropping (empty if there is none)</pre>
 *
 * Tags, rules, steps and droppings are already in a certificate's form.
 */
final class Journal implements AutoCloseable {
  private static final int STEP = 0;
  private static final int COPY_BYTES = 1 << 16;

  private final ProofEncoder encoder;
  private final Spool spool;
  private final RecordBuffer record = new RecordBuffer();

  Journal(ProofEncoder encoder, Path folder) {
    this.encoder = encoder;
    spool = new Spool(folder);
  }

  void addStep(long node, ProofLog.Step step) throws IOException {
    begin(STEP, node);
    record.putDouble(step.bound());
    record.putWithLength(() -> encoder.putStep(step, record));
    ProofLog.Dropping dropping = step.dropping();
    if (dropping == null) {
      record.putInt(0);
    } else {
      record.putWithLength(() -> encoder.putDropping(step, dropping, record));
    }
    spool.append(record.array(), record.size());
  }

  void addBranch(long node, CountRule rule, long ruleChild, long oppositeChild) throws IOException {
    begin(CertificateFormat.BRANCH_ON_COUNT, node);
    endBranch(ruleChild, oppositeChild, () -> encoder.putRule(rule, record));
  }

  void addBranch(long node, ShareRule rule, long ruleChild, long oppositeChild) throws IOException {
    begin(ProofEncoder.tagOf(rule), node);
    endBranch(ruleChild, oppositeChild, () -> encoder.putRule(rule, record));
  }

  void save(DataOutputStream out) throws IOException {
    out.writeLong(spool.size());
    spool.read().transferTo(out);
  }

  /** Adds what {@link #save} wrote. */
  void load(DataInput in) throws IOException {
    byte[] buffer = new byte[COPY_BYTES];
    for (long left = in.readLong(); left > 0; left -= buffer.length) {
      int length = (int) Math.min(left, buffer.length);
      in.readFully(buffer, 0, length);
      spool.append(buffer, length);
    }
  }

  /**
   * Writes the certificate's records for a bound. A node ends at its first step that reaches the
   * bound, and of its earlier steps only the droppings matter.
   */
  void writeProofOf(double bound, DataOutputStream out) throws IOException {
    Map<Long, Long> openNumbers = new HashMap<>(Map.of(ProofLog.ROOT, 0L));
    long nextNumber = 1;
    DataInputStream in = new DataInputStream(spool.read());
    for (int kind = in.read(); kind >= 0 && !openNumbers.isEmpty(); kind = in.read()) {
      long node = in.readLong();
      Long number = openNumbers.get(node);
      if (kind != STEP) {
        long ruleChild = in.readLong();
        long oppositeChild = in.readLong();
        byte[] rule = in.readNBytes(in.readInt());
        if (number != null) {
          openNumbers.remove(node);
          openNumbers.put(ruleChild, nextNumber++);
          openNumbers.put(oppositeChild, nextNumber++);
          write(out, kind, number, rule);
        }
      } else {
        boolean closes = in.readDouble() >= bound;
        byte[] step = in.readNBytes(in.readInt());
        byte[] dropping = in.readNBytes(in.readInt());
        if (number != null && closes) {
          openNumbers.remove(node);
          write(out, CertificateFormat.CLOSE, number, step);
        } else if (number != null && dropping.length > 0) {
          write(out, CertificateFormat.DROP, number, step);
          out.write(dropping);
        }
      }
    }
  }

  @Override
  public void close() {
    spool.close();
  }

  private void begin(int kind, long node) {
    record.truncate(0);
    record.putByte(kind);
    record.putLong(node);
  }

  private void endBranch(long ruleChild, long oppositeChild, Runnable putRule) throws IOException {
    record.putLong(ruleChild);
    record.putLong(oppositeChild);
    record.putWithLength(putRule);
    spool.append(record.array(), record.size());
  }

  private static void write(DataOutputStream out, int tag, long node, byte[] content)
      throws IOException {
    out.writeByte(tag);
    out.writeLong(node);
    out.write(content);
  }
}
