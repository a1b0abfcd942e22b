package org.weberbound.internal.batch;

/** Hears how a batch goes, one call at a time. */
public interface BatchListener {
  /** Something that the user should know, such as a result that has an unusual name. */
  void note(String text);

  /** The earlier results are counted, and solving begins. */
  default void started(BatchSummary summary) {}

  /** An instance is finished, and the summary counts it. */
  default void finished(BatchItem item, ItemReport report, BatchSummary summary) {}
}
