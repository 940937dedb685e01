package dev.tailwise.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class FiguresTest {
  private static final String HOSTILE =
      "g,Größe\n"
          + "\"<b>&\"\"\",1\n\"<b>&\"\"\",2\n</svg><script>\u001b,4\n</svg><script>\u001b,7\n";

  @TempDir Path folder;

  @Test
  void aPageStartsWithTheVerdictNeedsNothingElseAndKeepsTextAsText() throws IOException {
    Path page = folder.resolve("r.html");
    assertThat(Run.on(HOSTILE, "anova - --report " + page).status()).isZero();
    String html = Files.readString(page);
    assertThat(html)
        .contains("&lt;b&gt;&amp;", "Größe", "<svg")
        .doesNotContain("<b>", "<script", "\u001b", "src=", "href=\"http");
    assertThat(html.indexOf("class=\"verdict\"")).isBetween(0, html.indexOf("<svg"));
  }

  @Test
  void anSvgIsWellFormedAndHoldsItsLabelsAsText() throws Exception {
    Path image = folder.resolve("p.svg");
    assertThat(Run.on(HOSTILE, "anova - --plot " + image).status()).isZero();
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(image.toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains("<b>&\"", "Größe");
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void aPngIsAnImageOrTheNumbersPrintWithAdviceOnFonts() throws IOException {
    Path image = folder.resolve("p.png");
    Run run = Run.line("anova {data}/plant-growth.csv --plot " + image);
    assertThat(run.out()).contains("p = 0.0159");
    if (run.status() == 0) {
      assertThat(ImageIO.read(image.toFile()).getWidth()).isGreaterThan(800);
    } else {
      assertThat(run.err()).contains("fontconfig");
    }
  }

  @Test
  void aLongChartIsThinnedAndNamesItsSignal() throws IOException {
    Path image = folder.resolve("long.svg");
    String rows =
        IntStream.range(0, 30_000)
            .mapToObj(i -> (i == 12_344 ? 900 : i * 37 % 101) + "\n")
            .collect(Collectors.joining("", "x\n", ""));
    assertThat(Run.on(rows, "chart - --plot " + image).out()).contains("1 signal");
    assertThat(Files.readString(image)).contains(">12345<", "Limit").hasSizeLessThan(1_500_000);
  }

  @Test
  void anOutputNeverReplacesTheInput() throws IOException {
    Path data = Files.writeString(folder.resolve("data.html"), HOSTILE);
    Run.line("anova " + data + " --report " + data).assertRefused("would replace");
    assertThat(data).content(UTF_8).isEqualTo(HOSTILE);
    Run.line("anova " + data + " --plot x.gif").assertRefused(".png");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "anova {data}/air-quality.csv --value Ozone --group Month --posthoc tukey",
        "anova {data}/orthodontics.csv --value distance --group Sex,age --subject Subject",
        "anova {data}/anorexia.csv --value Postwt --group Treat --covariate Prewt",
        "ttest {data}/sleep.csv --columns drug1,drug2 --paired",
        "correlate {data}/cars.csv --columns wt,mpg,hp",
        "friedman {data}/indomethacin.csv --value conc --group time --subject Subject",
        "bartlett {data}/plant-growth.csv",
        "manova {data}/iris.csv",
        "crosstab {data}/hair-eye.csv --group Hair,Eye --count Freq"
      })
  void drawingChangesNoNumber(String call) {
    Path image = folder.resolve("all.svg");
    assertThat(Run.line(call + " --format json --figure all --plot " + image).json())
        .isEqualTo(Run.line(call + " --format json").json());
    assertThat(image).content(UTF_8).contains("<path").doesNotContain("NaN");
  }

  @Test
  void levelsFixTheOrderOfNumbers() throws IOException {
    String call = "anova {data}/cars.csv --value mpg --group cyl --plot " + folder.resolve("c.svg");
    Run.line(call);
    assertThat(Files.readString(folder.resolve("c.svg"))).containsSubsequence(">4<", ">6<", ">8<");
    Run.line(call + " --levels 8,4,6");
    assertThat(Files.readString(folder.resolve("c.svg"))).containsSubsequence(">8<", ">4<", ">6<");
  }

  @Test
  void aCaptionSaysWhatWasDoneToTheNumbers() {
    Path image = folder.resolve("c.svg");
    String call = " {data}/tooth-growth.csv --value len --plot " + image;
    Run.line("ttest" + call + " --group supp --by dose --adjust holm --transform log");
    assertThat(image).content(UTF_8).contains("Adjusted for 3 tests (Holm)", "natural log scale");
    Run.line("anova" + call + " --group supp,dose --posthoc tukey --factor dose");
    assertThat(image).content(UTF_8).contains("averaged over supp", "not shown: the supp ×");
  }

  @Test
  void theFlagsOfAFigureNeedOne() {
    Run.line("anova {data}/plant-growth.csv --size 85mm").assertRefused("--plot");
    Run.line("anova {data}/plant-growth.csv --size 5mm --plot x.svg").assertRefused("from 40");
    Run.line("anova {data}/plant-growth.csv --figure pie --plot x.svg").assertRefused("\"qq\"");
  }
}
