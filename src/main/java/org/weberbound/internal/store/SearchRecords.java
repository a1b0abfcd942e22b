package org.weberbound.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weberbound.InvalidInputException;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.internal.cells.node.ProofLog;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.FileFaults;
import org.weberbound.internal.search.Node;
import org.weberbound.internal.search.NodeCodec;
import org.weberbound.internal.search.Restarts;
import org.weberbound.internal.search.SearchState;
import org.weberbound.internal.store.CheckpointFile.Header;
import org.weberbound.internal.verify.Fingerprint;

/** The checkpoint and the certificate of one solve. Only the search's own thread uses it. */
public final class SearchRecords implements AutoCloseable {
  private final Options options;
  private final byte[] fingerprint;
  private final @Nullable CheckpointFile checkpoint;
  private final boolean resuming;
  private final @Nullable Proof proof;
  private final SaveSchedule schedule;
  private final Restarts restarts;

  private SearchRecords(
      Problem problem,
      Instance instance,
      Options options,
      Method method,
      Consumer<String> warnings) {
    this.options = options;
    Optional<Path> anyFile = options.certificate().or(options::checkpoint);
    fingerprint = anyFile.isPresent() ? Fingerprint.of(problem) : new byte[0];
    checkpoint =
        options
            .checkpoint()
            .map(file -> new CheckpointFile(file, instance, fingerprint, method))
            .orElse(null);
    Optional<Header> saved = checkpoint == null ? Optional.empty() : checkpoint.inspect();
    resuming = saved.isPresent();

    // A saved proof is carried on unasked, so that a later run can still certify the search.
    boolean proving = saved.map(Header::hasProof).orElse(options.certificate().isPresent());
    if (checkpoint != null && !proving && options.certificate().isPresent()) {
      throw checkpoint.refusal(
          "the checkpoint holds no proof, as its search was started without a certificate;"
              + " resume without one, or start again with a new checkpoint");
    }
    proof = proving ? new Proof(instance, folderOf(anyFile.orElseThrow()), warnings) : null;
    schedule = new SaveSchedule(options.checkpointInterval(), warnings);
    restarts =
        new Restarts(
            saved.map(Header::treeGap).orElse(options.gap()),
            saved.map(Header::earlierBound).orElse(0.0),
            proof == null ? unused -> {} : proof::startNewTree);
  }

  /**
   * Prepares the files that the options name, changing none of them.
   *
   * @param warnings hears of writes that fail in mid-search
   * @throws InvalidInputException if one cannot be written, or cannot be resumed from
   */
  public static SearchRecords open(
      Problem problem,
      Instance instance,
      Options options,
      Method method,
      Consumer<String> warnings) {
    options.checkpoint().ifPresent(AtomicFile::checkWritable);
    options.certificate().ifPresent(file -> checkCertificate(file, options, method));
    return new SearchRecords(problem, instance, options, method, warnings);
  }

  /** Returns the restarts as they were saved, and will be. */
  public Restarts restarts() {
    return restarts;
  }

  public ProofLog proofLog() {
    return proof == null ? ProofLog.NONE : proof;
  }

  /** Returns the saved search, if there is one. Call it once, before anything is logged. */
  public <N extends Node> Optional<SearchState<N>> resume(NodeCodec<N> codec) {
    return checkpoint != null && resuming
        ? Optional.of(checkpoint.load(codec, proof))
        : Optional.empty();
  }

  /** Saves the search if it is time to. A failure is only a warning, and spoils no earlier save. */
  public <N extends Node> void saveIfDue(Supplier<SearchState<N>> state, NodeCodec<N> codec) {
    if (checkpoint != null) {
      schedule.runIfDue(() -> save(state.get(), codec));
    }
  }

  /**
   * Writes the last checkpoint and the certificate.
   *
   * @throws InvalidInputException if either cannot be written, after trying both
   */
  public <N extends Node> void finish(SearchState<N> state, NodeCodec<N> codec) {
    List<Runnable> writes =
        List.of(
            () -> save(state, codec),
            () ->
                certify(
                    new Proof.Claim(
                        restarts.proven(state),
                        options.gap(),
                        restarts.earlierBound() > state.lowerBound(),
                        true)));
    List<InvalidInputException> failures = new ArrayList<>();
    for (Runnable write : writes) {
      try {
        write.run();
      } catch (InvalidInputException e) {
        failures.add(e);
      }
    }
    if (!failures.isEmpty()) {
      throw new InvalidInputException(
          failures.stream().map(Throwable::getMessage).collect(Collectors.joining("; ")),
          failures.get(0));
    }
  }

  /**
   * Writes the last checkpoint of a search that has found no plan, and so has nothing to certify.
   */
  public <N extends Node> void saveWithoutPlan(SearchState<N> state, NodeCodec<N> codec) {
    save(state, codec);
  }

  /** Writes the certificate of a problem with nothing to ship, whose bound needs no search. */
  public void finishWithoutSearch(double bound) {
    certify(new Proof.Claim(bound, options.gap(), false, false));
  }

  @Override
  public void close() {
    if (proof != null) {
      proof.close();
    }
  }

  private <N extends Node> void save(SearchState<N> state, NodeCodec<N> codec) {
    if (checkpoint != null) {
      boolean hasProof = proof != null && proof.isWhole();
      checkpoint.save(
          new Header(restarts.treeGap(), restarts.earlierBound(), hasProof), state, codec, proof);
    }
  }

  private void certify(Proof.Claim claim) {
    Proof whole = proof;
    if (whole != null && options.certificate().isPresent()) {

      AtomicFile.write(
          options.certificate().get(), out -> whole.writeCertificate(fingerprint, claim, out));
    }
  }

  private static void checkCertificate(Path file, Options options, Method method) {
    if (method == Method.RLT) {
      throw new InvalidInputException(
          "the method rlt writes no certificate; use the method cells, or leave the certificate out");
    }
    AtomicFile.checkWritable(file);
    try {
      boolean isCheckpoint =
          (Files.exists(file) && CheckpointFile.ENVELOPE.labels(file))
              || (options.checkpoint().isPresent()
                  && realName(file).equals(realName(options.checkpoint().get())));
      if (isCheckpoint) {
        throw new InvalidInputException(
            "cannot write the certificate to " + file + ": it would replace a checkpoint");
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(file, e);
    }
  }

  private static Path realName(Path file) throws IOException {
    return folderOf(file).toRealPath().resolve(file.getFileName());
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling(".").normalize();
  }
}
