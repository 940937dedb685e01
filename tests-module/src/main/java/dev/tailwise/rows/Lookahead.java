package dev.tailwise.rows;

import dev.tailwise.message.Refusal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An iteration whose first items have been seen, so that the columns can be learnt from them. */
final class Lookahead<T> {
  /** As many as are looked at in a file. */
  private static final int FIRST = 300;

  private final Iterator<? extends T> rest;
  private final List<T> first = new ArrayList<>();
  private long taken;

  /** Refuses an iteration without items, which has no columns either. */
  Lookahead(Iterable<? extends T> items) {
    rest = items.iterator();
    while (first.size() < FIRST && rest.hasNext()) {
      first.add(notNull(rest.next(), first.size() + 1));
    }
    Refusal.unless(!first.isEmpty(), "there are no rows", "");
  }

  List<T> first() {
    return first;
  }

  /** Returns the next item, from the very first, or null at the end. */
  @Nullable T next() {
    if (taken < first.size()) {
      return first.get((int) taken++);
    }
    return rest.hasNext() ? notNull(rest.next(), ++taken) : null;
  }

  static <T> T notNull(@Nullable T item, long row) {
    if (item == null) {
      throw new Refusal("row " + row + " is null", "");
    }
    return item;
  }
}
