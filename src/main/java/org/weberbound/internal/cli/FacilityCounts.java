package org.weberbound.internal.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;

/** Reads the counts to try, such as {@code 2..12} or {@code 5,10,18..20}. */
final class FacilityCounts {
  private static final Pattern RANGE = Pattern.compile("(\\d+)(?:\\s*(?:\\.\\.|-)\\s*(\\d+))?");

  private FacilityCounts() {}

  /** Returns the counts in ascending order, each once. */
  static List<Integer> parse(String text) {
    SortedSet<Integer> counts = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw refusal("\"" + text + "\" is not a range such as 2..12 or a list such as 5,10,20");
      }
      int first = count(range.group(1));
      int last = range.group(2) == null ? first : count(range.group(2));
      if (last < first) {
        throw refusal(part.strip() + " runs backwards; write " + last + ".." + first);
      }
      for (int count = first; count <= last; count++) {
        counts.add(count);
      }
    }
    return List.copyOf(counts);
  }

  private static int count(String digits) {
    BigInteger count = new BigInteger(digits);
    if (count.signum() == 0 || count.compareTo(BigInteger.valueOf(Problem.MAX_FACILITIES)) > 0) {
      throw refusal("counts must be from 1 to " + Problem.MAX_FACILITIES + ", but one is " + count);
    }
    return count.intValue();
  }

  private static InvalidInputException refusal(String cause) {
    return new InvalidInputException("--facilities: " + cause);
  }
}
