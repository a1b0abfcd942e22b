package org.weberbound.internal.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberbound.internal.input.source.Source;

/** Gives each row of a table an id of its own, though rows may share a name or have none. */
public final class Ids {
  private Ids() {}

  /** Returns the column that best names the rows, among those that have no other use. */
  public static Optional<Integer> findColumn(Header header, Set<Integer> taken) {
    List<Integer> free =
        IntStream.range(0, header.width())
            .filter(column -> !taken.contains(column) && tellsRowsApart(header, column))
            .boxed()
            .toList();
    return ColumnRole.ID.bestOf(free.stream().map(header::heading).toList()).stream()
        .map(free::get)
        .findFirst()
        .or(
            () ->
                free.stream().filter(column -> column == 0 && !header.holdsNumbers(0)).findFirst());
  }

  /** A "region id" names many rows at once, so it is passed over. */
  private static boolean tellsRowsApart(Header header, int column) {
    List<TableCell> sample = header.sample(column);
    return !sample.isEmpty()
        && (ColumnRole.ID.isNamedBy(header.heading(column))
            || 2 * new HashSet<>(sample).size() > sample.size());
  }

  /** Numbers the rows that have no name, and tells the user of the names that were shared. */
  public static List<String> assign(List<String> names, String prefix, Source source) {
    List<String> ids = distinct(names, prefix);
    List<String> changed =
        IntStream.range(0, ids.size())
            .filter(k -> !names.get(k).isEmpty() && !names.get(k).equals(ids.get(k)))
            .mapToObj(ids::get)
            .toList();
    if (!changed.isEmpty()) {
      source.note(
          "numbered "
              + Source.count(changed.size(), "repeated name")
              + ", as in "
              + Source.quote(changed.get(0)));
    }
    return ids;
  }

  /** The second "Salem" becomes "Salem (2)", unless another row is called that. */
  public static List<String> distinct(List<String> names, String prefix) {
    Set<String> taken = new HashSet<>(names);
    Set<String> unclaimed = new HashSet<>(taken);
    Map<String, Integer> lastSuffix = new HashMap<>();
    List<String> ids = new ArrayList<>(names.size());
    for (String name : names) {
      String base = name.isEmpty() ? prefix + (ids.size() + 1) : name;
      String id = base;
      boolean free = name.isEmpty() ? taken.add(id) : unclaimed.remove(name);
      while (!free) {
        int suffix = lastSuffix.getOrDefault(base, 1) + 1;
        lastSuffix.put(base, suffix);
        id = base + " (" + suffix + ")";
        free = taken.add(id);
      }
      ids.add(id);
    }
    return ids;
  }
}
