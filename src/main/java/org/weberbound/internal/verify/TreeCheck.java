package org.weberbound.internal.verify;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.weberbound.internal.verify.CertificateReader.Step;
import org.weberbound.internal.verify.Envelope.MalformedException;
import org.weberbound.internal.verify.RejectedException.Reason;

/**
 * Follows a certificate's records. Throughout, if a plan costs less than the target then one of the
 * open nodes holds such a plan; so none does once all are closed. Steps are checked in parallel.
 */
final class TreeCheck {
  /** With this many customers there may be too few steps to keep the cores busy. */
  private static final int MANY_CUSTOMERS = 200;

  private static final int TASKS_PER_THREAD = 32;

  private final CertificateReader reader;
  private final List<FacilityGroup> groups;
  private final int customers;
  private final double target;
  private final Executor executor;
  private final int mostTasks;
  private final int sliceBits;
  private final TreeMap<Long, OpenNode> open = new TreeMap<>();
  private final Deque<CompletableFuture<Long>> tasks = new ArrayDeque<>();
  private long nodes = 1;
  private long steps;
  private long cells;
  private long cuts;

  TreeCheck(
      CertificateReader reader,
      List<FacilityGroup> groups,
      OpenNode root,
      double target,
      Executor executor,
      int threads) {
    this.reader = reader;
    this.groups = groups;
    this.target = target;
    put(root);
    this.executor = executor;
    customers = groups.get(0).demands().count;
    mostTasks = TASKS_PER_THREAD * threads;
    int bitsForThreads = Integer.SIZE - Integer.numberOfLeadingZeros(threads);
    sliceBits = threads > 1 && customers >= MANY_CUSTOMERS ? bitsForThreads : 0;
  }

  ProofSize run() throws IOException {

    for (int tag = reader.tag(); tag != CertificateFormat.END; tag = reader.tag()) {
      long number = reader.node();
      OpenNode node = open.remove(number);
      if (node == null) {
        throw new RejectedException(
            Reason.MISSING_SUBTREE, "there is a record for node " + number + ", which is not open");
      }
      follow(tag, node);
    }
    if (!open.isEmpty()) {
      String others = open.size() > 1 ? " and " + (open.size() - 1) + " more" : "";
      throw new RejectedException(
          Reason.MISSING_SUBTREE, "nothing bounds " + open.firstEntry().getValue() + others);
    }
    awaitAllBut(0);
    return new ProofSize(nodes, steps, cells, cuts);
  }

  private void follow(int tag, OpenNode node) throws IOException {
    switch (tag) {
      case CertificateFormat.BRANCH_ON_COUNT -> branch(node, reader.countRule());
      case CertificateFormat.BRANCH_ON_SHARE -> branch(node, reader.shareRule(customersOf(node)));
      case CertificateFormat.BRANCH_ON_SOURCE -> branch(node, sourceRule(node));
      case CertificateFormat.BRANCH_ON_LEVEL ->
          branch(node, reader.levelRule(groups.get(0).demands().network, customersOf(node)));
      case CertificateFormat.CLOSE -> check(node, readStep(node, false));
      case CertificateFormat.DROP -> {
        Step step = readStep(node, true);
        check(node, step);
        put(node.shrunkTo(step.kept()));
      }
      default -> throw new MalformedException("it has a record of the unknown kind " + tag);
    }
  }

  private void branch(OpenNode node, Rule rule) {
    put(node.child(nodes++, rule));
    put(node.child(nodes++, rule.opposite()));
  }

  private Rule sourceRule(OpenNode node) throws IOException {
    if (!groups.get(0).demands().network.singleSource) {
      throw new MalformedException("it branches on the source of a customer that may have several");
    }
    return reader.sourceRule(customersOf(node));
  }

  private Step readStep(OpenNode node, boolean drops) throws IOException {
    return reader.step(
        groups.get(0).demands(),
        customersOf(node) - customers,
        node.rules(Rule.Count.class).size(),
        drops);
  }

  private int customersOf(OpenNode node) {
    return customers
        + (int) node.rules(Rule.Share.class).stream().filter(rule -> !rule.isOnSource()).count();
  }

  private void put(OpenNode node) {
    open.put(node.number(), node);
  }

  private void check(OpenNode node, Step step) {
    steps++;
    cuts += step.cuts().size();
    StepCheck check = new StepCheck(groups, node, step, target);
    for (int index = 0; index < 1 << sliceBits; index++) {
      Subdivision.Slice slice = new Subdivision.Slice(sliceBits, index);
      tasks.add(CompletableFuture.supplyAsync(() -> check.run(slice), executor));
    }
    if (tasks.size() > mostTasks) {
      awaitAllBut(mostTasks / 2);
    }
  }

  /** Waits in order, so that the fault reported does not depend on timing. */
  private void awaitAllBut(int remaining) {
    while (tasks.size() > remaining) {
      try {
        cells += tasks.remove().join();
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
  }
}
