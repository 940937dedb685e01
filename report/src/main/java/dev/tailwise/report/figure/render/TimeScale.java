package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.draw.Scale;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/**
 * A scale of time, marked at round times of the clock and the calendar. A time of day has its date
 * on a second line wherever that changes, and a day has its year.
 */
record TimeScale(Range range, boolean hasDate) implements Scale {
  private static final long SECOND = 1000;
  private static final long MINUTE = 60 * SECOND;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;
  private static final double MONTH = 30.44 * DAY;

  /** Steps are counted from a Monday, 1970-01-05, so that weeks start on one. */
  private static final long MONDAY = 4 * DAY;

  /** The steps of fixed length, in milliseconds. */
  private static final List<Long> STEPS =
      List.of(
              multiples(1, 1, 2, 5, 10, 20, 50, 100, 200, 500),
              multiples(SECOND, 1, 2, 5, 10, 15, 30),
              multiples(MINUTE, 1, 2, 5, 10, 15, 30),
              multiples(HOUR, 1, 2, 3, 6, 12),
              multiples(DAY, 1, 2, 7, 14))
          .stream()
          .flatMap(List::stream)
          .toList();

  @Override
  public double share(double coordinate) {
    return range.share(coordinate);
  }

  @Override
  public List<Tick> ticks(int most) {
    double needed = range.length() * SECOND / Math.max(1, most);
    for (long step : STEPS) {
      if (step >= needed) {
        return byClock(step);
      }
    }
    double months = needed / MONTH;
    return byMonths(
        LongStream.of(1, 2, 3, 6)
            .filter(step -> step >= months)
            .findFirst()
            .orElseGet(() -> 12 * RowScale.roundStep(months / 12)));
  }

  private List<Tick> byClock(long step) {
    long from = (long) Math.ceil(range.low() * SECOND);
    List<LocalDateTime> times = new ArrayList<>();
    for (long at = from + Math.floorMod(MONDAY - from, step);
        at <= range.high() * SECOND;
        at += step) {
      times.add(time(at));
    }
    if (step >= DAY && hasDate) {
      return label(times, "d MMM", "uuuu");
    }
    String clock = step >= MINUTE ? "HH:mm" : step >= SECOND ? "HH:mm:ss" : "HH:mm:ss.SSS";
    return label(times, clock, hasDate ? "d MMM uuuu" : "");
  }

  private List<Tick> byMonths(long step) {
    List<LocalDateTime> times = new ArrayList<>();
    int year = time((long) (range.low() * SECOND)).getYear();
    LocalDateTime at =
        LocalDate.of(year, 1, 1).minusMonths(Math.floorMod(12L * year, step)).atStartOfDay();
    for (; seconds(at) <= range.high(); at = at.plusMonths(step)) {
      if (seconds(at) >= range.low()) {
        times.add(at);
      }
    }
    return step >= 12 ? label(times, "uuuu", "") : label(times, "MMM", "uuuu");
  }

  private List<Tick> label(List<LocalDateTime> times, String pattern, String contextPattern) {
    List<Tick> ticks = new ArrayList<>();
    String previous = "";
    for (LocalDateTime time : times) {
      String context = format(time, contextPattern);
      String changed = context.equals(previous) ? "" : context;
      ticks.add(new Tick(share(seconds(time)), format(time, pattern), changed));
      previous = context;
    }
    return ticks;
  }

  private static String format(LocalDateTime time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
  }

  private static LocalDateTime time(long milliseconds) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(milliseconds), ZoneOffset.UTC);
  }

  private static double seconds(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
  }

  private static List<Long> multiples(long unit, long... counts) {
    return LongStream.of(counts).map(count -> count * unit).boxed().toList();
  }
}
