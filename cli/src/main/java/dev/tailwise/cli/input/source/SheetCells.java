package dev.tailwise.cli.input.source;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;

/** A workbook's cells as the text that their author sees. */
final class SheetCells {
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LAST_DAY = 2_958_465;

  /** The built-in formats of dates and times (ECMA-376, part 1, 18.8.30). */
  private static final Pattern DATE_FORMAT_ID =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  /** The parts of a format that are not codes: quoted or escaped text, colours and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|(?i)general");

  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

  private SheetCells() {}

  static Line line(Row row, boolean from1904) {
    List<String> cells = new ArrayList<>();
    Set<Integer> typed = new HashSet<>();
    for (Cell cell : row) {
      if (cell == null) {
        cells.add("");
      } else if (cell.getValue() instanceof BigDecimal number) {
        if (isDate(cell) && number.signum() >= 0 && number.doubleValue() < LAST_DAY) {
          cells.add(date(number.doubleValue(), from1904));
        } else {
          typed.add(cells.size());
          cells.add(number(number));
        }
      } else {
        cells.add(Line.strip(text(cell)));
      }
    }
    return new Line(row.getRowNum(), cells, typed);
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text =
        Objects.requireNonNullElse(
            cell.getValue() instanceof String value ? value : cell.getRawValue(), "");
    // A formula that was never calculated has no value, which is not the same as a missing one.
    return cell.getFormula() != null && cell.getValue() == null && text.isEmpty()
        ? "=" + cell.getFormula()
        : text;
  }

  /** Excel stores the 4.17 that was typed as 4.1699999999999999, the same double. */
  private static String number(BigDecimal stored) {
    if (Math.abs(stored.scale()) > 300 || stored.precision() > 17) {
      return stored.toString();
    }
    double value = stored.doubleValue();
    boolean padded = stored.precision() > 15 && stored.scale() != 0 && Double.isFinite(value);
    return Digits.given(padded ? new BigDecimal(NumberOutput.toString(value, true)) : stored);
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return !format.equals("General")
          && DATE_CODE.matcher(LITERAL.matcher(format).replaceAll("")).find();
    }
    return DATE_FORMAT_ID.matcher(String.valueOf(cell.getDataFormatId())).matches();
  }

  private static String date(double days, boolean from1904) {
    // Excel counts a 29 February 1900 that never was.
    LocalDate epoch =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
    LocalDateTime moment =
        epoch.atStartOfDay().plus(Duration.ofMillis(Math.round(days * SECONDS_A_DAY * 1000)));
    LocalTime time = moment.toLocalTime();
    return days < 1
        ? time.toString()
        : moment.toLocalDate() + (time.equals(LocalTime.MIDNIGHT) ? "" : " " + time);
  }
}
