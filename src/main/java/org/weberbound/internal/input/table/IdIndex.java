package org.weberbound.internal.input.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.weberbound.internal.input.source.Source;

/** Finds the facility or customer that a cost table names. */
public final class IdIndex {
  private static final int AMBIGUOUS = -1;

  private final String noun;
  private final List<String> ids;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> anyCase = new HashMap<>();

  public IdIndex(String noun, List<String> ids) {
    this.noun = noun;
    this.ids = ids;
    for (int k = 0; k < ids.size(); k++) {
      String name = TableCell.of(ids.get(k)).name();
      exact.merge(name, k, (first, second) -> AMBIGUOUS);
      anyCase.merge(name.toLowerCase(Locale.ROOT), k, (first, second) -> AMBIGUOUS);
    }
  }

  public int size() {
    return ids.size();
  }

  /** Returns the position of an id, in another letter case if that is not ambiguous. */
  public Optional<Integer> find(String name) {
    return Optional.ofNullable(exact.get(name))
        .or(() -> Optional.ofNullable(anyCase.get(name.toLowerCase(Locale.ROOT))))
        .filter(index -> index != AMBIGUOUS);
  }

  public boolean has(TableCell cell) {
    return !cell.isEmpty() && find(cell.name()).isPresent();
  }

  /** Returns the position of the name in a cell, or throws a {@link BadRowException}. */
  public int require(String name, int column) {
    return find(name)
        .orElseThrow(
            () ->
                new BadRowException(
                    column,
                    "no "
                        + noun
                        + " has the id "
                        + Source.quote(name)
                        + "; the ids are "
                        + Source.quoteAll(ids)));
  }

  public String describe(int index) {
    return noun + " " + Source.quote(ids.get(index));
  }
}
