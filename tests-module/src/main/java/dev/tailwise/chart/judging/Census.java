package dev.tailwise.chart.judging;

import dev.tailwise.chart.points.Role;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the kinds of point in a stretch. The points of one kind have the same limits and rate. */
final class Census {
  /** Kinds beyond these are not counted. */
  private static final int MOST = 2000;

  /** One kind of point, with how many there are and where. */
  static final class Entry {
    final String level;
    final int size;
    final double extent;
    final int absent;
    final Role role;
    final int first;
    int last;
    long count;

    private Entry(String level, int size, double extent, int absent, Role role, int first) {
      this.level = level;
      this.size = size;
      this.extent = extent;
      this.absent = absent;
      this.role = role;
      this.first = first;
    }
  }

  private final Map<List<?>, Entry> entries = new LinkedHashMap<>();
  private @Nullable Entry latest;
  private long observations;

  void add(int index, String level, int size, double extent, BitSet absent, Role role) {
    int missing = absent.isEmpty() ? 0 : absent.cardinality();
    Entry own = latest;
    if (own == null
        || own.size != size
        || own.extent != extent
        || own.absent != missing
        || own.role != role
        || !own.level.equals(level)) {
      List<?> key = List.of(level, size, extent, missing, role);
      own = entries.get(key);
      own = own == null ? new Entry(level, size, extent, missing, role, index) : own;
      if (entries.size() < MOST) {
        entries.put(key, own);
      }
      latest = own;
    }
    own.last = index;
    own.count++;
    observations += size;
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  long observations() {
    return observations;
  }
}
