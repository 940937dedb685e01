package dev.tailwise.chart.points;

import java.util.Arrays;

/** A growing list of short texts in one array, most of which may be "". */
final class Texts {
  private char[] characters = {};

  /** Where each text ends, up to the last that is not "". */
  private int[] ends = {};

  private int size;

  /** Entries never change, so the copy shares them. It is only read. */
  Texts snapshot() {
    Texts copy = new Texts();
    copy.characters = characters;
    copy.ends = ends;
    copy.size = size;
    return copy;
  }

  /** Sets the text at an index beyond all earlier ones. */
  void set(int index, String text) {
    if (text.isEmpty()) {
      return;
    }
    int used = end(size - 1);
    if (index >= ends.length) {
      ends = Arrays.copyOf(ends, index + index / 2 + 2);
    }
    if (text.length() > characters.length - used) {
      characters =
          Arrays.copyOf(characters, Math.addExact(used, Math.max(text.length(), used / 2)));
    }
    Arrays.fill(ends, size, index, used);
    text.getChars(0, text.length(), characters, used);
    ends[index] = used + text.length();
    size = index + 1;
  }

  /** Adds other texts, from an index beyond all earlier ones. */
  void setAll(int from, Texts later) {
    for (int i = 0; i < later.size; i++) {
      set(from + i, later.get(i));
    }
  }

  String get(int index) {
    return index >= size
        ? ""
        : new String(characters, end(index - 1), ends[index] - end(index - 1));
  }

  boolean isEmpty() {
    return size == 0;
  }

  private int end(int index) {
    return index < 0 ? 0 : ends[index];
  }
}
