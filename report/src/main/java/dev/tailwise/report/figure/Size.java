package dev.tailwise.report.figure;

import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * The size of an image on paper. Figures are laid out in units of 0.625 points, in which their
 * usual text is 7.5 points high, whatever the size.
 *
 * @param height NaN for whatever suits the width
 */
public record Size(double width, double height) {
  public static final double MILLIMETRES_PER_INCH = 25.4;
  public static final double UNITS_PER_MILLIMETRE = 72 / 0.625 / MILLIMETRES_PER_INCH;
  private static final int LEAST = 40;
  private static final int GREATEST = 500;
  private static final Pattern FORM =
      Pattern.compile("(\\d+\\.?\\d*) ?(mm|cm|in)?(?: ?[x×] ?(\\d+\\.?\\d*) ?(mm|cm|in)?)?");

  /** Reads a width, or a width and a height, into millimetres: 85mm, 170x90mm, 3.5x2.5in. */
  public static Size parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    String unit = parts.matches() ? parts.group(parts.group(3) == null ? 2 : 4) : null;
    if (unit == null) {
      throw new IllegalArgumentException(
          Names.quote(text) + " is not a size such as 85mm, 170x90mm or 3.5x2.5in");
    }
    Size size =
        new Size(
            millimetres(parts.group(1), Objects.requireNonNullElse(parts.group(2), unit)),
            parts.group(3) == null ? Double.NaN : millimetres(parts.group(3), unit));
    Require.that(
        DoubleStream.of(size.width, size.height)
            .noneMatch(length -> length < LEAST || length > GREATEST),
        "a figure's width and height must be from " + LEAST + " to " + GREATEST + " mm");
    return size;
  }

  public boolean hasHeight() {
    return !Double.isNaN(height);
  }

  private static double millimetres(String number, String unit) {
    return Double.parseDouble(number)
        * (unit.equals("in") ? MILLIMETRES_PER_INCH : unit.equals("cm") ? 10 : 1);
  }
}
