package org.weberbound.internal.store;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import org.weberbound.Method;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.search.Node;
import org.weberbound.internal.search.NodeCodec;
import org.weberbound.internal.search.SearchState;
import org.weberbound.internal.verify.Envelope;
import org.weberbound.internal.verify.Envelope.MalformedException;

/** The checkpoint of one problem and method, whose layout docs/checkpoints.md gives. */
final class CheckpointFile {
  static final Envelope ENVELOPE = new Envelope("checkpoint", 3);

  /** A search of the basic model needs no more than this, which earlier releases read too. */
  private static final Envelope BASIC_ENVELOPE = new Envelope("checkpoint", 2);

  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final Instance instance;
  private final byte[] fingerprint;
  private final String method;

  /**
   * What a checkpoint says besides the state of its search.
   *
   * @param treeGap the loosest gap at which the present tree has closed nodes
   * @param earlierBound the best bound of the trees that were given up for a tighter gap, or 0
   * @param hasProof whether the proof so far is in the file
   */
  record Header(double treeGap, double earlierBound, boolean hasProof) {}

  private interface Part<T> {
    T read(Header header, DataInputStream in) throws IOException;
  }

  CheckpointFile(Path path, Instance instance, byte[] fingerprint, Method method) {
    this.path = path;
    this.instance = instance;
    this.fingerprint = fingerprint;
    this.method = method.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the header if the file exists, and refuses a file that this search cannot resume. */
  Optional<Header> inspect() {
    return Files.exists(path) ? Optional.of(read((header, in) -> header)) : Optional.empty();
  }

  /** Returns the saved search, and adds the saved proof to {@code proof} if there is one. */
  <N extends Node> SearchState<N> load(NodeCodec<N> codec, @Nullable Proof proof) {
    return read(
        (header, in) -> {
          SearchState<N> state = StateCodec.read(instance, codec, in);
          if (header.hasProof && proof != null) {
            proof.load(in);
          }
          return state;
        });
  }

  <N extends Node> void save(
      Header header, SearchState<N> state, NodeCodec<N> codec, @Nullable Proof proof) {
    Envelope.Content content =
        stream -> {
          var out = new DataOutputStream(new BufferedOutputStream(stream, BUFFER_BYTES));
          out.write(fingerprint);
          out.writeUTF(method);
          out.writeInt(layout());
          out.writeDouble(header.treeGap);
          out.writeDouble(header.earlierBound);
          out.writeBoolean(header.hasProof);
          StateCodec.write(instance, state, codec, out);
          if (header.hasProof && proof != null) {
            proof.save(out);
          }
          out.flush();
        };
    AtomicFile.write(
        path, file -> (instance.basic ? BASIC_ENVELOPE : ENVELOPE).write(file, content));
  }

  InvalidInputException refusal(String reason) {
    return new InvalidInputException(
        "cannot resume from " + path + ": " + reason + ". The file is left as it is");
  }

  private <T> T read(Part<T> part) {
    try (DataInputStream in = new DataInputStream(ENVELOPE.open(path))) {
      checkIsForThisSearch(in);
      return part.read(new Header(in.readDouble(), in.readDouble(), in.readBoolean()), in);
    } catch (MalformedException e) {
      throw refusal("it is damaged or no checkpoint (" + e.getMessage() + ")");
    } catch (EOFException e) {
      throw refusal("it is damaged (its content ends early)");
    } catch (IOException e) {
      throw FileFaults.cannotRead(path, e);
    }
  }

  private void checkIsForThisSearch(DataInputStream in) throws IOException {
    if (!Arrays.equals(in.readNBytes(fingerprint.length), fingerprint)) {
      throw refusal(
          "the checkpoint is for another instance, or for this file read with other options");
    }
    String savedMethod = in.readUTF();
    if (!savedMethod.equals(method)) {
      throw refusal("the checkpoint is of the method " + savedMethod + ", not " + method);
    }
    if (in.readInt() != layout()) {
      throw refusal("the checkpoint numbers the customers or facilities in another order");
    }
  }

  /** Saved nodes refer to customers and groups by position; another order would falsify them. */
  private int layout() {
    int groups = instance.groups().stream().map(group -> group.members()).toList().hashCode();
    return 31 * Arrays.hashCode(instance.customers.source) + groups;
  }
}
