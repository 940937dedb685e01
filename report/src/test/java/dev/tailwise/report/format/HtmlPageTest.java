package dev.tailwise.report.format;

import static dev.tailwise.report.format.Written.column;
import static dev.tailwise.report.format.Written.everywhere;
import static dev.tailwise.report.format.Written.tinyProbability;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.report.Report;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Source;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.PlotChoice;
import dev.tailwise.summary.GroupedData;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class HtmlPageTest {
  private static final String HOSTILE = "<script>\"&{{title}}\u001b";

  @Test
  void usersTextIsNeitherMarkupNorTemplate() {
    HtmlPage page =
        new HtmlPage(PlotChoice.MAIN, HOSTILE, List.of(new Source(HOSTILE, 1, "")), null);
    assertThat(page.of(List.of(everywhere(HOSTILE), everywhere(HOSTILE))))
        .contains("<title>&lt;script&gt;&quot;&amp;{{title}}\\u001b</title>")
        .doesNotContain("<script", "\"&{", "\u001b");
  }

  @Test
  void namesFromTheDataAreEscapedInTablesAndFigures() {
    GroupedData data = GroupedData.empty(HOSTILE, HOSTILE).add(HOSTILE, 1, 2, 4).add("b", 3, 5, 6);
    assertThat(Report.of(OneWayAnova.test(data)).html())
        .contains("<svg", "&lt;script&gt;")
        .doesNotContain("<script", "\u001b");
  }

  @Test
  void aPageNeedsNoOtherFile() {
    String html =
        Report.of(OneWayAnova.test(new double[] {1, 2, 4}, new double[] {3, 5, 6})).html();
    assertThat(html).contains("default-src 'none'").doesNotContain(" src=", "url(", "<link");
    assertThat(matches("href=\"([^\"]*)\"", html))
        .isNotEmpty()
        .allMatch(link -> link.startsWith("data:"));
    byte[] saved = Base64.getDecoder().decode(matches("base64,([^\"]*)\"", html).get(0));
    assertThat(new String(saved, StandardCharsets.UTF_8)).startsWith("<?xml").endsWith("</svg>\n");
  }

  @Test
  void cellsAreRoundedAsInTextAndNumbersAlignRight() {
    String html =
        html(column(Value.number(1.88317), Value.number(0.388595), Value.EMPTY, tinyProbability()));
    assertThat(matches("<td class=\"n\">(.*?)</td>", html))
        .containsExactly("1.8832", "0.3886", "", "2.5e-400");
  }

  @Test
  void aLineDoesNotBreakInsideAStatistic() {
    String html =
        html(Document.titled("Title").note("It has F(2, 27) = 4.85 and p = 2.5e-400 here."));
    assertThat(matches("<span class=\"w\">(.*?)</span>", html.replace("&#x3D;", "=")))
        .containsExactly("F(2, 27) = 4.85", "p = 2.5e-400");
  }

  @Test
  void aVeryLongTableIsCutAndSaysSo() {
    String html = html(column(Collections.nCopies(5001, Value.count(7)).toArray(Value[]::new)));
    assertThat(matches("<td class=\"n\">(7)</td>", html)).hasSize(5000);
    assertThat(html).contains("5000 of 5001 rows");
  }

  @Test
  void severalReportsAreLinkedFromTheFirst() {
    String html = html(Document.titled("All"), Document.titled("One"), Document.titled("Two"));
    assertThat(matches("href=\"#([^\"]*)\"", html))
        .hasSize(2)
        .isEqualTo(matches("<section id=\"([^\"]*)\"", html).subList(1, 3));
  }

  private static String html(Document... reports) {
    return new HtmlPage(PlotChoice.MAIN, "", List.of(), null).of(List.of(reports));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }
}
