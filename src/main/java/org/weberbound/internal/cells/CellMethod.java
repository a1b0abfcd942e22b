package org.weberbound.internal.cells;

import java.util.List;
import java.util.concurrent.Callable;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.model.*;
import org.weberbound.internal.search.*;

/** Not built yet: proves only the bound 0. */
public final class CellMethod implements BoundingMethod<CellMethod.Root> {
  public record Root(double bound, int depth, long bytes) implements Node {}

  public CellMethod(
      Instance instance, Engine engine, Workers workers, boolean heuristics, ProofLog log) {}

  @Override
  public Root root(Plan incumbent) {
    return new Root(0, 0, 0);
  }

  @Override
  public int nodesPerTask() {
    return 1;
  }

  @Override
  public int tasksInFlight() {
    return 1;
  }

  @Override
  public Callable<Expansion<Root>> expand(List<Root> nodes, Goal goal) {
    return () -> new Expansion<>(List.of(), 0, null, 1, 0, () -> {});
  }

  @Override
  public NodeCodec<Root> codec() {
    return new NodeCodec<>() {
      @Override
      public void write(Root node, java.io.DataOutput out) {}

      @Override
      public Root read(java.io.DataInput in) {
        return new Root(0, 0, 0);
      }
    };
  }
}
