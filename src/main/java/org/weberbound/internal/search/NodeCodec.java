package org.weberbound.internal.search;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Stores nodes in checkpoints. What one release wrote, every later one must read. */
public interface NodeCodec<N extends Node> {
  void write(N node, DataOutput out) throws IOException;

  N read(DataInput in) throws IOException;
}
