package org.weberbound;

/** Lets another thread end searches early; each then returns its best plan and bound. */
public final class Cancellation {
  private volatile boolean cancelled;

  /** Creates one that is not yet cancelled. */
  public Cancellation() {
    cancelled = false;
  }

  /** Ends every search that was given this object, now or later. */
  public void cancel() {
    cancelled = true;
  }

  /** Returns whether {@link #cancel()} was called. */
  public boolean isCancelled() {
    return cancelled;
  }
}
