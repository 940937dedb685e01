package dev.tailwise.cli.command.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Digests of a run of rows: of the first, the first two, the first four and so on, and of all. */
final class Trail {
  private final List<Long> marks = new ArrayList<>();
  private long rows;
  private long digest;

  /** Reads what {@link #toString} wrote. */
  static Trail parse(String text) {
    Trail trail = new Trail();
    List<Long> numbers = numbers(text);
    if (!numbers.isEmpty()) {
      trail.rows = numbers.get(0);
      if (trail.rows < 0
          || numbers.size() != 2 + Long.SIZE - Long.numberOfLeadingZeros(trail.rows)) {
        throw new NumberFormatException(text);
      }
      trail.digest = numbers.get(1);
      trail.marks.addAll(numbers.subList(2, numbers.size()));
    }
    return trail;
  }

  static List<Long> numbers(String text) {
    return text.isEmpty()
        ? List.of()
        : Stream.of(text.split(" ", -1))
            .map(word -> Long.parseUnsignedLong(word, Character.MAX_RADIX))
            .toList();
  }

  static String text(Stream<Long> numbers) {
    return numbers
        .map(number -> Long.toUnsignedString(number, Character.MAX_RADIX))
        .collect(Collectors.joining(" "));
  }

  /** Mixes a number into a digest. The factor is 2⁶⁴ over the golden ratio. */
  static long next(long digest, long number) {
    long mixed = (digest + number + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }

  void add(long hash) {
    digest = next(digest, hash);
    if (Long.bitCount(++rows) == 1) {
      marks.add(digest);
    }
  }

  long rows() {
    return rows;
  }

  /** Returns whether a trail that is no longer than this may be its start. */
  boolean mayStartWith(Trail other) {
    return other.rows == rows
        ? other.digest == digest
        : other.rows < rows
            && (Long.bitCount(other.rows) != 1
                || marks.get(other.marks.size() - 1) == other.digest);
  }

  @Override
  public String toString() {
    return text(Stream.concat(Stream.of(rows, digest), marks.stream()));
  }
}
