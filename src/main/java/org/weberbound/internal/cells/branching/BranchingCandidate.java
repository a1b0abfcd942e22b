package org.weberbound.internal.cells.branching;

import org.weberbound.internal.cells.node.BranchingRule;

/**
 * A way to branch.
 *
 * @param atMost the rule of one child; the other gets its opposite
 * @param score a guess at what the children gain, comparable among rules of one kind
 */
record BranchingCandidate(BranchingRule atMost, double score) {}
