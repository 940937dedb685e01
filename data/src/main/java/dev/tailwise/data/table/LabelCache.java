package dev.tailwise.data.table;

import dev.tailwise.rows.scan.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The labels of one column of a block, found by their bytes, so that each is decoded once. */
final class LabelCache {
  private static final class Entry {
    final int hash;
    final byte[] bytes;
    final @Nullable String label;

    Entry(int hash, byte[] bytes, @Nullable String label) {
      this.hash = hash;
      this.bytes = bytes;
      this.label = label;
    }

    boolean is(byte[] text, int from, int to) {
      boolean same = bytes.length == to - from;
      for (int i = 0; same && i < bytes.length; i++) {
        same = bytes[i] == text[from + i];
      }
      return same;
    }
  }

  private final Column column;
  private final Supplier<@Nullable String> current;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Entry[] table = new Entry[256];

  /** Takes a way to decode the label that is being asked for. */
  LabelCache(Column column, Supplier<@Nullable String> current) {
    this.column = column;
    this.current = current;
  }

  @Nullable String get(byte[] text, int from, int to) {
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + text[i]) * 0x9E3779B1;
    }
    hash ^= hash >>> 16;
    int mask = table.length - 1;
    int slot = hash & mask;
    for (Entry entry = table[slot]; entry != null; entry = table[++slot & mask]) {
      if (entry.hash == hash && entry.is(text, from, to)) {
        return entry.label;
      }
    }
    return add(new Entry(hash, Arrays.copyOfRange(text, from, to), current.get()));
  }

  void report(InputWarnings inputWarnings) {
    for (Entry entry : entries) {
      if (entry.label != null) {
        inputWarnings.sawLabel(column, entry.label);
      }
    }
  }

  private @Nullable String add(Entry entry) {
    entries.add(entry);
    if (entries.size() > table.length / 4) {
      table = new Entry[4 * table.length];
      entries.forEach(this::place);
    } else {
      place(entry);
    }
    return entry.label;
  }

  private void place(Entry entry) {
    int slot = entry.hash;
    while (table[slot & (table.length - 1)] != null) {
      slot++;
    }
    table[slot & (table.length - 1)] = entry;
  }
}
