package org.weberbound.internal.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "sweep", description = "Solves a range of facility counts.")
final class SweepCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("sweep");
  }
}
