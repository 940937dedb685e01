package dev.tailwise.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Over the whole gallery, and some designs with caveats, every format tells the same finding. */
class AgreementTest {
  private static final Pattern P_VALUE = Pattern.compile("\\bp [=<>] ([0-9.e-]*[0-9])");
  private static final Pattern DEGREES = Pattern.compile("\\b[FtH]\\(([0-9., ]+)\\)");
  private static final List<String> CAVEATS =
      List.of("no intercept", "= 0;", "Greenhouse–Geisser-corrected");

  static Stream<String> commands() throws IOException {
    Page gallery =
        Page.all().stream()
            .filter(page -> page.file().endsWith("gallery.md"))
            .findFirst()
            .orElseThrow();
    return Stream.concat(
        gallery.blocks("sh").stream()
            .flatMap(String::lines)
            .filter(line -> !line.matches("tailwise (chart|capability) .*"))
            .map(line -> line.replaceFirst(" --plot \\S+", "")),
        Stream.of(
            "tailwise anova samples/data/indomethacin.csv --model 'conc ~ factor(time) + Error(Subject)'",
            "tailwise anova samples/data/orthodontics.csv --value distance --group Sex,age --subject Subject",
            "tailwise anova samples/data/tooth-growth.csv --model 'len ~ supp * dose' --ss 3",
            "tailwise regress samples/data/tooth-growth.csv --model 'len ~ 0 + supp'",
            "tailwise regress samples/data/cars.csv --model 'mpg ~ wt * factor(cyl)'"));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void captionsSentencesAndPagesQuoteTheVerdict(String command, @TempDir Path folder)
      throws IOException {
    String text = new Transcript(command + " --plot figure.svg --report page.html", "").run(folder);
    String verdict =
        text.lines()
            .filter(line -> line.matches(".*t the 5% level.*p = .*"))
            .findFirst()
            .orElseThrow();
    String apa =
        new Transcript(command + " --format apa --plot figure.svg", "")
            .run(folder)
            .lines()
            .findFirst()
            .orElseThrow();
    String latex = new Transcript(command + " --format latex --plot figure.svg", "").run(folder);
    String caption =
        plain(
            Files.readString(folder.resolve("figure.svg"))
                .replaceAll("(?s)<(title|desc)>.*?</\\1>", "")
                .replace("</text>", " "));
    String page = plain(Files.readString(folder.resolve("page.html")));

    assertThat(page).contains(verdict, apa);
    List<String> tests = all(DEGREES, verdict);
    List<String> pValues = all(P_VALUE, verdict);
    assertThat(all(DEGREES, caption)).isSubsetOf(tests);
    assertThat(all(P_VALUE, caption)).containsAnyElementsOf(pValues);
    List<String> stated = all(P_VALUE, apa);
    for (int i = 0; i < pValues.size(); i++) {
      double p = Double.parseDouble(pValues.get(i));
      assertThat(stated)
          .anyMatch(own -> Math.abs(Double.parseDouble(own) - Math.max(p, 0.001)) <= 0.00055);
    }
    stated.forEach(p -> assertThat(latex).contains(p));
    for (String caveat : CAVEATS) {
      String words = caveat.replace(";", ")");
      assertThat(apa.contains(words)).as(caveat).isEqualTo(verdict.contains(caveat));
      assertThat(caption.contains(words)).as(caveat).isEqualTo(verdict.contains(caveat));
    }
  }

  @Test
  void aCaptionCountsSubjectsAndNotTheirRows(@TempDir Path folder) throws IOException {
    new Transcript(
            "tailwise anova samples/data/orthodontics.csv --value distance --group Sex,age --subject Subject --figure all --plot all.svg",
            "")
        .run(folder);
    assertThat(
            all(
                Pattern.compile("\\bn = (\\d+)"),
                plain(Files.readString(folder.resolve("all.svg")).replace("</text>", " "))
                    .split("Normal Q", -1)[0]))
        .containsOnly("27");
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String plain(String markup) {
    return markup
        .replaceAll("<[^>]*>", "")
        .replace("&#x3D;", "=")
        .replace("&#39;", "'")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replaceAll("[\\s\u00a0]+", " ");
  }
}
