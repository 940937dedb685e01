package dev.tailwise.data.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/**
 * What a number format makes of a number: a date, a time, a duration, or still a number.
 *
 * <p>POI's {@code DateUtil.isADateFormat} is not used, since it takes {@code "S"000} for a date and
 * {@code d/m/yy_)} for a number, and knows neither conditions nor the East Asian formats.
 */
final class NumberFormat {
  /** What a format shows. */
  enum Meaning {
    NUMBER,
    PERCENT,
    DATE,
    /** Hours, minutes or seconds with no date. */
    CLOCK,
    /** A time that runs on past 24 hours, as in {@code [h]:mm}. */
    ELAPSED
  }

  static final NumberFormat GENERAL = new NumberFormat(List.of());

  /** Excel allows 255 characters. */
  private static final int LONGEST_CODE = 1000;

  /** The built-in dates and times of East Asia and Thailand (ECMA-376, part 1, 18.8.30). */
  private static final Pattern LOCAL_DATE_ID = Pattern.compile("2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01]");

  /** Quoted or escaped text, padding, and words that are not made of codes. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|general|standard|am/pm|a/p");

  private static final Pattern CONDITION =
      Pattern.compile("\\[([<>=]{1,2}) *(-?\\d++(?:\\.\\d++)?)\\]");
  private static final Pattern BRACKETS = Pattern.compile("\\[[^\\]]*\\]");
  private static final Pattern ELAPSED_CODE = Pattern.compile("\\[(h+|m+|s+)\\]");
  private static final Pattern SYSTEM_DATE = Pattern.compile("\\[\\$-(f800|x-sysdate)");

  /** A place for a digit, other than those of a second's fraction. */
  private static final Pattern DIGIT_CODE = Pattern.compile("[#?]|(?<!s[.,]0{0,8})0");

  /** A part between semicolons, and the numbers to which it applies. */
  private record Section(DoublePredicate applies, Meaning meaning) {}

  private final List<Section> sections;

  private NumberFormat(List<Section> sections) {
    this.sections = sections;
  }

  /** Returns a format that a workbook may use without defining it. */
  static NumberFormat builtIn(int id) {
    if (LOCAL_DATE_ID.matcher(Integer.toString(id)).matches()) {
      return parse("yyyy-mm-dd");
    }
    String code = BuiltinFormats.getBuiltinFormat(id);
    return code == null || code.startsWith("reserved") ? GENERAL : parse(code);
  }

  static NumberFormat parse(String code) {
    if (code.length() > LONGEST_CODE) {
      return GENERAL;
    }
    List<Section> sections = new ArrayList<>();
    for (String part :
        LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", 4)) {
      Matcher condition = CONDITION.matcher(part);
      boolean conditional = condition.find();
      sections.add(new Section(conditional ? test(condition) : value -> true, meaningOf(part)));
      if (!conditional) {
        // Further sections only dress negative numbers, zero and text.
        break;
      }
    }
    return new NumberFormat(sections);
  }

  Meaning meaning(double value) {
    for (Section section : sections) {
      if (section.applies().test(value)) {
        return section.meaning();
      }
    }
    return Meaning.NUMBER;
  }

  private static Meaning meaningOf(String section) {
    String codes = BRACKETS.matcher(section).replaceAll("");
    if (ELAPSED_CODE.matcher(section).find()) {
      return Meaning.ELAPSED;
    } else if (DIGIT_CODE.matcher(codes).find()) {
      return codes.contains("%") ? Meaning.PERCENT : Meaning.NUMBER;
    } else if (codes.contains("y") || codes.contains("d") || SYSTEM_DATE.matcher(section).find()) {
      return Meaning.DATE;
    } else if (codes.contains("h") || codes.contains("s")) {
      return Meaning.CLOCK;
    }
    return codes.contains("m") || codes.contains("aaa") ? Meaning.DATE : Meaning.NUMBER;
  }

  private static DoublePredicate test(Matcher condition) {
    String relation = condition.group(1);
    double bound = Double.parseDouble(condition.group(2));
    return value -> relation.contains(value < bound ? "<" : value > bound ? ">" : "=");
  }
}
