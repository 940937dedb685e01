package dev.tailwise.report.figure;

import static dev.tailwise.report.figure.Drawing.at;
import static dev.tailwise.report.figure.Drawing.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.report.Report;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.figure.render.Images;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class ImagesTest {
  private static final Report REPORT = Report.of(OneWayAnova.test(at(1, 2, 4), at(3, 5, 6)));

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '~',
      value = {
        "<g/>&lt;, <g/>&lt;",
        "]]><!--, ]]><!--",
        "\"'`=, \"'`=",
        "a\u0001b\u001bc, a\\u0001b\\u001bc",
        "a\uffff\u202eb, a\\uffff\\u202eb",
        "温度😀, 温度😀"
      })
  void usersTextIsTextWhereverItStands(String given, String shown) {
    List<String> one = List.of(given);
    List<Layer> layers =
        List.of(
            new PointsLayer(given, Role.DATA, at(0), at(1), one, one),
            new LevelLayer(given, Role.LIMIT, 2),
            new BoundaryLayer(given, Role.LIMIT, 0),
            new BandLayer(given, Role.SIGNAL, 0, 1, true));
    Drawing drawing =
        Drawing.of(
            new Figure(given, new Axis(given, one), Axis.numeric(given), layers)
                .withNote(given)
                .withWidth(Figure.WIDE));
    assertThat(drawing.all("*"))
        .extracting(Element::getTagName)
        .containsOnly("title", "desc", "rect", "path", "text");
    assertThat(drawing.texts()).filteredOn(shown::equals).hasSize(10);
    assertThat(drawing.tips()).containsExactly(shown);
  }

  @Test
  void aFileHasTheUsersTextsAndNoTips() {
    Drawing drawing =
        Drawing.parse(
            REPORT
                .withTitle("A & B")
                .withCaption("Mine.")
                .withXLabel("Diet")
                .withYLabel("kg")
                .svg());
    assertThat(drawing.root().getAttribute("xmlns")).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(drawing.texts()).contains("A & B", "Mine.", "Diet", "kg");
    assertThat(drawing.tips()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "170x90mm, 170, 90",
    "8.5 x 6 cm, 85, 60",
    "3.5×2.5IN, 88.9, 63.5",
    "10cmx50mm, 100, 50"
  })
  void anSvgHasTheSizeOnPaperThatWasAskedFor(String size, double width, double height) {
    Element root = Drawing.parse(REPORT.withSize(size).svg()).root();
    assertThat(millimetres(root, "width")).isEqualTo(width);
    assertThat(millimetres(root, "height")).isCloseTo(height, within(0.15));
  }

  @ParameterizedTest
  @CsvSource({
    "85, is not a size",
    "85x60, is not a size",
    "-85mm, is not a size",
    "39mm, 40 to 500",
    "85x501mm, 40 to 500"
  })
  void aSizeWithoutAUnitOrBeyondPaperIsRefused(String size, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> REPORT.withSize(size))
        .withMessageContaining(cause);
  }

  @Test
  void aPngOfAGivenSizeHasAndRecords600DotsToTheInch() throws IOException {
    byte[] png = REPORT.withSize("2.5x2in").png();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(image.getWidth()).isEqualTo(1500);
    assertThat(image.getHeight()).isCloseTo(1200, within(3));
    assertThat(dotsPerMetre(png)).isEqualTo(23622);
    int[] pixels = image.getRGB(0, 0, 1500, 1190, null, 0, 1500);
    assertThat(pixels[0]).isEqualTo(0xFFFFFFFF);
    assertThat(Arrays.stream(pixels).filter(pixel -> pixel == 0xFF1B1F24).count())
        .isGreaterThan(10_000);
  }

  @Test
  void aPngOtherwiseHas300DotsToTheInchAndTheShapeOfTheSvg() throws IOException {
    byte[] png = REPORT.withTitle("").withCaption("").png();
    Element svg = Drawing.parse(REPORT.withTitle("").withCaption("").svg()).root();
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    double dotsPerUnit = 0.625 / 72 * 300;
    assertThat(dotsPerMetre(png)).isEqualTo(11811);
    assertThat((double) image.getWidth())
        .isCloseTo(dotsPerUnit * number(svg, "width"), within(0.5));
    assertThat((double) image.getHeight())
        .isCloseTo(dotsPerUnit * number(svg, "height"), within(0.5));
  }

  @Test
  void aSheetSaysSharedSentencesOnceAndTellsWhatItLeavesOut() {
    Document report = Document.titled("Many");
    for (int i = 0; i < 13; i++) {
      Figure figure =
          new Figure("", Axis.numeric(""), Axis.numeric(""), List.of())
              .withNote("Shared. Own " + i + ".");
      report.figure("figure " + i, () -> figure);
    }
    List<String> remarks = new ArrayList<>();
    byte[] svg =
        Images.svg(List.of(report), PlotChoice.MAIN.withFigure(PlotChoice.ALL), remarks::add);
    Drawing drawing = Drawing.parse(new String(svg, StandardCharsets.UTF_8));
    assertThat(drawing.texts())
        .containsOnlyOnce("Shared.", "Own 0.", "Own 11.")
        .doesNotContain("Own 12.");
    assertThat(remarks).singleElement().asString().contains("12 of the 13");
  }

  private static double millimetres(Element root, String attribute) {
    assertThat(root.getAttribute(attribute)).endsWith("mm");
    return Double.parseDouble(root.getAttribute(attribute).replace("mm", ""));
  }

  private static int dotsPerMetre(byte[] png) {
    return ByteBuffer.wrap(png)
        .getInt(new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
  }
}
