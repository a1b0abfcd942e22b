package org.weberbound.internal.store;

import java.util.Optional;
import java.util.function.Supplier;
import org.weberbound.*;
import org.weberbound.internal.cells.ProofLog;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.*;

/** The checkpoint and the certificate of one solve. Not built yet: keeps nothing. */
public final class SearchRecords implements AutoCloseable {
  public static SearchRecords open(
      Problem problem, Instance instance, Options options, Method method) {
    return new SearchRecords();
  }

  public ProofLog proofLog() {
    return ProofLog.NONE;
  }

  public <N extends Node> Optional<SearchState<N>> resume(NodeCodec<N> codec) {
    return Optional.empty();
  }

  public <N extends Node> void saveIfDue(Supplier<SearchState<N>> state, NodeCodec<N> codec) {}

  public <N extends Node> void finish(SearchState<N> state, NodeCodec<N> codec) {}

  public void finishWithoutSearch() {}

  @Override
  public void close() {}
}
