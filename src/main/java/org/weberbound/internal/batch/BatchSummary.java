package org.weberbound.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.output.JsonOutput;
import org.weberbound.internal.output.SafeCsv;

/** The verdict on every instance of a batch, and the file summary.csv that lists them. */
public final class BatchSummary {
  static final String FILE_NAME = "summary.csv";

  private static final List<String> HEADER =
      List.of("instance", "status", "cost", "lower_bound", "gap", "seconds", "error", "input");

  private final List<BatchItem> items;
  private final Place file;
  private final Verdict[] verdicts;
  private final Map<Verdict.State, Integer> counts = new EnumMap<>(Verdict.State.class);
  private int skipped;

  BatchSummary(List<BatchItem> items, Place out) {
    this.items = items;
    file = out.resolve(FILE_NAME);
    verdicts = new Verdict[items.size()];
    Arrays.fill(verdicts, Verdict.PENDING);
    counts.put(Verdict.State.PENDING, items.size());
  }

  /** Returns whether a file is the summary of a batch, and so no instance. */
  static boolean isSummary(Place file) {
    if (!file.name().equalsIgnoreCase(FILE_NAME) || file.kind() != Place.Kind.FILE) {
      return false;
    }
    String header = String.join(",", HEADER);
    try (InputStream in = file.open()) {
      // A spreadsheet that saved it again may have added a byte-order mark, quotes or semicolons.
      String start = new String(in.readNBytes(2 * header.length()), StandardCharsets.US_ASCII);
      return start.replace(';', ',').replaceAll("[^a-z_,]", "").startsWith(header);
    } catch (IOException unreadable) {
      return false;
    }
  }

  public Place file() {
    return file;
  }

  public int size() {
    return items.size();
  }

  public int count(Verdict.State state) {
    return counts.getOrDefault(state, 0);
  }

  public int failures() {
    return count(Verdict.State.ERROR)
        + count(Verdict.State.INFEASIBLE)
        + count(Verdict.State.NO_PLAN);
  }

  /** Returns how many results are from earlier runs. */
  public int skipped() {
    return skipped;
  }

  void skip(int index, Verdict earlier) {
    put(index, earlier);
    skipped++;
  }

  void put(int index, Verdict verdict) {
    counts.merge(verdicts[index].state(), -1, Integer::sum);
    counts.merge(verdict.state(), 1, Integer::sum);
    verdicts[index] = verdict;
  }

  void write() {
    file.replace(
        out -> {
          SafeCsv csv = new SafeCsv(out, HEADER.toArray(String[]::new));
          for (BatchItem item : items) {
            Verdict verdict = verdicts[item.index()];
            csv.row(
                ResultNames.stem(item.resultName()),
                JsonOutput.name(verdict.state()),
                verdict.cost(),
                verdict.lowerBound(),
                verdict.gap(),
                verdict.seconds(),
                verdict.error(),
                item.input().toString());
          }
        });
  }
}
