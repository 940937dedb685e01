package dev.tailwise.data.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;

/** Dates, times and durations in one notation, whatever format the sheet gives them. */
final class Dates {
  /** The serial number of 1 January 10000, the first day that Excel cannot show. */
  private static final int END_OF_CALENDAR = 2_958_466;

  /** The offset from UTC that may end an ISO time. A spreadsheet shows the time as written. */
  private static final Pattern OFFSET =
      Pattern.compile("(?<=:\\d\\d|\\.\\d{1,9})(Z|[-+]\\d\\d:\\d\\d)$");

  /** The days on which programs put a time that has no date. */
  private static final Set<LocalDate> NO_DATE =
      Set.of(LocalDate.of(1899, 12, 30), LocalDate.of(1899, 12, 31));

  private Dates() {}

  static boolean isInRange(double days) {
    return Math.abs(days) < END_OF_CALENDAR;
  }

  /** Returns a serial number as 2026-03-01 14:30, or as 14:30 if it has no days. */
  static String moment(double days, boolean from1904) {
    if (days < 0) {
      // Excel has no such dates. LibreOffice and openpyxl count back from the same origin.
      LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      return text(origin.atStartOfDay().plus(length(days)));
    }
    return days < 1 ? duration(days) : text(DateUtil.getLocalDateTime(days, from1904));
  }

  /** Returns a number of days as hours and minutes, such as 48:00, with seconds if it has any. */
  static String duration(double days) {
    return text(length(days));
  }

  /** Reads a date, time or duration that is stored as in ISO 8601. Other text stays as it is. */
  static Cell iso(String stored, boolean elapsed, boolean from1904) {
    String local = OFFSET.matcher(stored).replaceFirst("");
    try {
      if (local.contains("P")) {
        return new Cell(Cell.Kind.TIME, text(Duration.parse(local)));
      } else if (!local.contains("-")) {
        return new Cell(Cell.Kind.TIME, text(LocalTime.parse(local.replace("T", ""))));
      }
      LocalDateTime moment =
          local.contains(":")
              ? LocalDateTime.parse(local.replace(' ', 'T'))
              : LocalDate.parse(local).atStartOfDay();
      if (NO_DATE.contains(moment.toLocalDate())) {
        return new Cell(Cell.Kind.TIME, text(moment.toLocalTime()));
      }
      double days = elapsed ? DateUtil.getExcelDate(moment, from1904) : -1;
      return new Cell(Cell.Kind.TIME, days >= 0 ? duration(days) : text(moment));
    } catch (DateTimeParseException e) {
      return Cell.text(stored);
    }
  }

  private static Duration length(double days) {
    return Duration.ofMillis(Math.round(days * DateUtil.DAY_MILLISECONDS));
  }

  private static String text(LocalDateTime stored) {
    LocalDateTime moment =
        stored.toLocalDate().atStartOfDay().plus(sinceMidnight(stored.toLocalTime()));
    LocalTime time = moment.toLocalTime();
    return moment.toLocalDate() + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }

  private static String text(LocalTime time) {
    return text(sinceMidnight(time));
  }

  private static String text(Duration signed) {
    Duration length = signed.abs();
    long hours = length.toHours();
    String withinHour = LocalTime.MIDNIGHT.plus(length).toString().substring("hh".length());
    return (signed.isNegative() ? "-" : "") + (hours < 10 ? "0" : "") + hours + withinHour;
  }

  /** Rounds to milliseconds, the finest that a spreadsheet shows. */
  private static Duration sinceMidnight(LocalTime time) {
    return Duration.ofMillis(Math.round(time.toNanoOfDay() / 1e6));
  }
}
