package org.weberbound.internal.device.dispatch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;

/**
 * Remembers which instances' data a lane holds, and where. New arrays go behind the old ones; when
 * the area is full it is emptied, and grows only if the instances in recent use need more room.
 */
final class ResidentArena {
  private static final int LEAST_FLOATS = 1 << 18;
  private static final int RECENT_LAUNCHES = 16;

  /** Arrays are compared by identity, and an instance that is done is not kept alive. */
  private final Map<float[], Place> places = new WeakHashMap<>();

  private final int limit;
  private int capacity;
  private int used;
  private long launches;

  private static final class Place {
    final int offset;
    long lastUse;

    Place(int offset) {
      this.offset = offset;
    }
  }

  /**
   * What a launch must upload.
   *
   * @param arrays the arrays, each to be padded to its aligned length
   * @param offset where the first goes
   * @param floats their padded size
   */
  record Upload(List<float[]> arrays, int offset, int floats) {}

  ResidentArena(int limit) {
    this.limit = limit;
  }

  /** Finds places for a launch's arrays, which together must be within the limit. */
  Upload admit(Collection<float[]> arrays) {
    launches++;
    long missing = 0;
    for (float[] array : arrays) {
      Place place = places.get(array);
      if (place == null) {
        missing += Load.aligned(array.length);
      } else {
        place.lastUse = launches;
      }
    }
    if (capacity == 0 || used + missing > capacity) {
      startAfresh(missing);
    }
    int start = used;
    List<float[]> added = new ArrayList<>();
    for (float[] array : arrays) {
      if (!places.containsKey(array)) {
        Place place = new Place(used);
        place.lastUse = launches;
        places.put(array, place);
        added.add(array);
        used += Load.aligned(array.length);
      }
    }
    return new Upload(added, start, used - start);
  }

  private void startAfresh(long missing) {
    long wanted = missing;
    for (Map.Entry<float[], Place> entry : places.entrySet()) {
      if (launches - entry.getValue().lastUse < RECENT_LAUNCHES) {
        wanted += Load.aligned(entry.getKey().length);
      }
    }
    capacity = (int) Math.min(limit, Math.max(Math.max(capacity, LEAST_FLOATS), 2 * wanted));
    places.clear();
    used = 0;
  }

  int offset(float[] array) {
    return Objects.requireNonNull(places.get(array)).offset;
  }

  /** Returns the floats that the area must have. It changes only when the area is emptied. */
  int capacity() {
    return capacity;
  }
}
