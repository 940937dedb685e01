package dev.tailwise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Reads numbers back from what a report shows, to hold them to its JSON. */
final class ShownNumbers {
  private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)";

  private ShownNumbers() {}

  static JsonNode json(Report report) {
    try {
      return new ObjectMapper().readTree(report.json());
    } catch (JsonProcessingException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns markup with its punctuation as a reader sees it. */
  static String unescaped(String markup) {
    return markup
        .replace("&quot;", "\"")
        .replace("&#39;", "'")
        .replace("&#x3D;", "=")
        .replace("&amp;", "&");
  }

  /** Returns the first group of each match. */
  static List<String> all(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.MULTILINE)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /**
   * Requires a pattern to occur, and the numbers that stand for its # signs to be the given ones,
   * rounded to the digits shown.
   */
  static void assertShows(String text, String pattern, JsonNode... values) {
    var match = Pattern.compile(pattern.replace("#", NUMBER), Pattern.MULTILINE).matcher(text);
    assertThat(match.find()).as("%s in%n%s", pattern, text).isTrue();
    assertThat(match.groupCount()).isEqualTo(values.length);
    for (int i = 0; i < values.length; i++) {
      BigDecimal shown = new BigDecimal(match.group(i + 1));
      assertThat(values[i].isNumber()).as("the JSON for %s", match.group()).isTrue();
      assertThat(values[i].doubleValue())
          .as(match.group())
          .isCloseTo(shown.doubleValue(), within(0.500001 * shown.ulp().doubleValue()));
    }
  }
}
