package org.weberbound.internal.store;

import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.verify.CertificateFormat;
import org.weberbound.internal.verify.Envelope;

/**
 * The proof so far: the journal of the present tree, and that of the best tree given up for a
 * tighter gap. If the disk cannot take it, it is lost, but the search goes on.
 */
final class Proof implements ProofLog, AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final ProofEncoder encoder;
  private final Envelope envelope;
  private final Path folder;
  private final Consumer<String> warnings;
  private Journal earlier;
  private Journal present;
  private @Nullable IOException loss;

  /**
   * What a certificate says of itself.
   *
   * @param bound the lower bound that it proves
   * @param gap the gap that was asked for
   * @param fromEarlierTree whether it is the earlier tree that reached the bound
   * @param searched whether there is a tree at all
   */
  record Claim(double bound, double gap, boolean fromEarlierTree, boolean searched) {}

  private interface Entry {
    void write() throws IOException;
  }

  Proof(Instance instance, Path folder, Consumer<String> warnings) {
    encoder = new ProofEncoder(instance);
    envelope = instance.basic ? CertificateFormat.BASIC_ENVELOPE : CertificateFormat.ENVELOPE;
    this.folder = folder;
    this.warnings = warnings;
    earlier = new Journal(encoder, folder);
    present = new Journal(encoder, folder);
  }

  @Override
  public void bounded(long node, Step step) {
    add(() -> present.addStep(node, step));
  }

  @Override
  public void branched(long node, CountRule rule, long ruleChild, long oppositeChild) {
    add(() -> present.addBranch(node, rule, ruleChild, oppositeChild));
  }

  @Override
  public void branched(long node, ShareRule rule, long ruleChild, long oppositeChild) {
    add(() -> present.addBranch(node, rule, ruleChild, oppositeChild));
  }

  boolean isWhole() {
    return loss == null;
  }

  /** Starts an empty tree; the present one replaces the earlier one if it proved more. */
  void startNewTree(boolean presentIsBetter) {
    (presentIsBetter ? earlier : present).close();
    earlier = presentIsBetter ? present : earlier;
    present = new Journal(encoder, folder);
  }

  void save(DataOutputStream out) throws IOException {
    earlier.save(out);
    present.save(out);
  }

  void load(DataInput in) throws IOException {
    earlier.load(in);
    present.load(in);
  }

  void writeCertificate(byte[] fingerprint, Claim claim, OutputStream file) throws IOException {
    if (loss != null) {
      throw loss;
    }
    envelope.write(
        file,
        content -> {
          // Prices are close to noise, so harder packing gains little for its time.
          Deflater deflater = new Deflater(Deflater.BEST_SPEED);
          try {
            var packed = new DeflaterOutputStream(content, deflater, BUFFER_BYTES);
            var out = new DataOutputStream(new BufferedOutputStream(packed, BUFFER_BYTES));
            writeContent(fingerprint, claim, out);
            out.flush();
            packed.finish();
          } finally {
            deflater.end();
          }
        });
  }

  @Override
  public void close() {
    earlier.close();
    present.close();
  }

  private void writeContent(byte[] fingerprint, Claim claim, DataOutputStream out)
      throws IOException {
    RecordBuffer header = new RecordBuffer();
    header.putDouble(claim.bound);
    header.putDouble(claim.gap);
    encoder.putGroups(header);
    out.write(fingerprint);
    out.write(header.array(), 0, header.size());
    if (claim.bound > 0 && claim.searched) {
      (claim.fromEarlierTree ? earlier : present).writeProofOf(claim.bound, out);
    }
    out.writeByte(CertificateFormat.END);
  }

  private void add(Entry entry) {
    try {
      if (isWhole()) {
        entry.write();
      }
    } catch (IOException e) {
      lose(e);
    }
  }

  private void lose(IOException cause) {
    loss = cause;
    close();
    warnings.accept(
        "cannot keep the proof in %s: %s; the search goes on, but will have no certificate"
            .formatted(folder, FileFaults.reason(cause)));
  }
}
