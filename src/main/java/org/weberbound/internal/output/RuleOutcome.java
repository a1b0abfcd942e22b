package org.weberbound.internal.output;

/**
 * How a network does against one rule of the model, in words.
 *
 * @param subject what is measured, such as "Demand within 400 mi"
 * @param target what the rule asks, such as "at least 90%"
 * @param actual what the network gives, such as "91.2%"
 */
public record RuleOutcome(String subject, String target, String actual, boolean kept) {
  public String sentence() {
    return subject + ": " + actual + " (target: " + target + ").";
  }
}
