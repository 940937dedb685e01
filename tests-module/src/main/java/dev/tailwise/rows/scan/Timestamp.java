package dev.tailwise.rows.scan;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day, or both, as files and people write them.
 *
 * @param start when it begins, by the clock on the wall; a time alone is on 1970-01-01
 * @param end when it ends: a date stands for its whole day, and a month for all its days
 * @param offset the clock's offset from UTC, if that was written
 * @param hasDate whether a date was written
 */
public record Timestamp(
    LocalDateTime start, LocalDateTime end, @Nullable ZoneOffset offset, boolean hasDate) {
  /** Which comes first in a date such as 01/02/2026. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  private static final Pattern FORM =
      Pattern.compile(
          "(?:(\\d{4})([-/])(\\d\\d?)(?:\\2(\\d\\d?))?|(\\d\\d?)([-/.])(\\d\\d?)\\6(\\d{4}))?"
              + "(?:(?:^|T|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AaPp][Mm])? ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");

  /** Returns the timestamp, or null if the text is none, or is a date whose order is not known. */
  public static @Nullable Timestamp parse(String text, Order order) {
    Matcher parts = FORM.matcher(text);
    if (text.isEmpty() || !parts.matches()) {
      return null;
    }
    try {
      return of(parts, order);
    } catch (DateTimeException impossible) {
      return null;
    }
  }

  /**
   * Returns the order that alone makes dates of all these texts that are dates, if there is one.
   */
  public static Order orderOf(Collection<String> texts) {
    long dayFirst = texts.stream().filter(text -> parse(text, Order.DAY_FIRST) != null).count();
    long monthFirst = texts.stream().filter(text -> parse(text, Order.MONTH_FIRST) != null).count();
    return dayFirst == monthFirst
        ? Order.UNKNOWN
        : dayFirst > monthFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
  }

  /** Returns whether the text is a timestamp in some order. */
  public static boolean isTimestamp(String text) {
    return parse(text, Order.DAY_FIRST) != null || parse(text, Order.MONTH_FIRST) != null;
  }

  /**
   * Returns −1, 0 or 1 as another timestamp starts before, within or after this one. Offsets count
   * if both have one. A time alone is compared with the other's time of day.
   */
  public int place(Timestamp other) {
    LocalDateTime moment =
        offset != null && other.offset != null
            ? other.start.plusSeconds(offset.getTotalSeconds() - other.offset.getTotalSeconds())
            : other.start;
    LocalDateTime compared = hasDate ? moment : moment.with(LocalDate.EPOCH);
    return compared.isBefore(start) ? -1 : compared.isBefore(end) ? 0 : 1;
  }

  private static @Nullable Timestamp of(Matcher parts, Order order) {
    LocalDate date = LocalDate.EPOCH;
    boolean wholeMonth = parts.group(1) != null && parts.group(4) == null;
    if (parts.group(1) != null) {
      date = LocalDate.of(number(parts, 1), number(parts, 3), wholeMonth ? 1 : number(parts, 4));
    } else if (parts.group(5) != null) {
      int first = number(parts, 5);
      int second = number(parts, 7);
      // Dates with full stops have the day first wherever they are used.
      boolean dayFirst =
          parts.group(6).equals(".")
              || order == Order.DAY_FIRST
              || (order == Order.UNKNOWN && first > 12);
      if (order == Order.UNKNOWN && !dayFirst && second <= 12 && first != second) {
        return null;
      }
      date = LocalDate.of(number(parts, 8), dayFirst ? second : first, dayFirst ? first : second);
    }
    boolean hasDate = parts.group(1) != null || parts.group(5) != null;
    if (parts.group(9) == null) {
      return new Timestamp(
          date.atStartOfDay(),
          (wholeMonth ? date.plusMonths(1) : date.plusDays(1)).atStartOfDay(),
          null,
          true);
    }
    String half = parts.group(13);
    int hour =
        half == null
            ? number(parts, 9)
            : number(parts, 9) % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    int nanos =
        parts.group(12) == null
            ? 0
            : Integer.parseInt((parts.group(12) + "00000000").substring(0, 9));
    LocalDateTime start =
        date.atTime(
            hour, number(parts, 10), parts.group(11) == null ? 0 : number(parts, 11), nanos);
    String zone = parts.group(14);
    return new Timestamp(
        start,
        start.plusNanos(1),
        zone == null ? null : ZoneOffset.of(zone.equals("UTC") ? "Z" : zone),
        hasDate);
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}
