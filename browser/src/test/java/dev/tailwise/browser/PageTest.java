package dev.tailwise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** The page of a report, as a reader meets it. */
class PageTest {
  private static final Path PLANTS = Program.DATA.resolve("plant-growth.csv");

  /** Lists the numbers of the page that stand on more than one line. */
  private static final String BROKEN_NUMBERS =
      """
      const broken = [], texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        for (const number of texts.currentNode.data.matchAll(/-?[\\d.,]*\\d(e-?\\d+)?%?/g)) {
          const range = document.createRange();
          range.setStart(texts.currentNode, number.index);
          range.setEnd(texts.currentNode, number.index + number[0].length);
          if (new Set([...range.getClientRects()].map(box => box.top)).size > 1) broken.push(number[0]);
        }
      }
      return broken;""";

  /** Lists the texts of figures that reach beyond their figure, in the browser's own font. */
  private static final String CLIPPED_TEXTS =
      """
      return [...document.querySelectorAll('svg text')].filter(text => {
        const own = text.getBoundingClientRect(), all = text.closest('svg').getBoundingClientRect();
        return own.left < all.left - 1 || own.right > all.right + 1 || own.top < all.top - 1 || own.bottom > all.bottom + 1;
      }).map(text => text.textContent);""";

  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    browser = Browser.start(folder);
  }

  @AfterAll
  static void quit() {
    browser.quit();
  }

  @Test
  void itNamesItsDataAndCommandAndLoadsNothingElse() throws Exception {
    open("anova --posthoc tukey", PLANTS);
    String checksum =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(PLANTS)));
    assertThat(browser.findElement(By.tagName("footer")).getText())
        .contains("plant-growth.csv", checksum, "tailwise anova --posthoc tukey", "Made by");
    assertThat(browser.findElement(By.tagName("main")).getText()).doesNotContain("--plot");
    assertThat(browser.findElements(By.tagName("script"))).isEmpty();
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @Test
  void aCopiedTableArrivesAsATable() {
    open("anova", PLANTS);
    browser.executeScript("getSelection().selectAllChildren(document.querySelector('.table'))");
    press("c");
    browser.get("data:text/html,<div contenteditable style='height:9em'></div>");
    browser.executeScript(
        "document.onpaste = event => window.plain = event.clipboardData.getData('text/plain')");
    browser.findElement(By.tagName("div")).click();
    press("v");
    assertThat(browser.findElements(By.cssSelector("table tr"))).hasSize(4);
    assertThat((String) browser.executeScript("return window.plain"))
        .contains("ctrl\t10\t5.032\t0.583\t");
  }

  @Test
  void aFigureIsSavedAsTheFileThatPlotWrites() throws Exception {
    Path plotted = folder.resolve("plotted.svg");
    Program.run(InputStream.nullInputStream(), "anova", PLANTS, "--plot", plotted);
    open("anova", PLANTS);
    browser.findElement(By.partialLinkText("Save as")).click();
    Path saved = folder.resolve("groups.svg");
    Browser.await("the saved figure", () -> saved.toFile().length() > 0);
    assertThat(texts(saved)).contains("ctrl", "weight").isEqualTo(texts(plotted));
  }

  @Test
  void thePointUnderThePointerHasItsLabelAndValue() {
    open("ttest --columns drug1,drug2 --paired", Program.DATA.resolve("sleep.csv"));
    WebElement second = browser.findElements(By.className("tip")).get(2);
    new Actions(browser).moveToElement(second).perform();
    assertThat(browser.executeScript("return document.querySelector('.tip:hover').textContent"))
        .isEqualTo("Subject 2, drug1: -1.6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "indomethacin.csv anova --value conc --group time --subject Subject",
        "tooth-growth.csv ttest --value len --group supp --by dose",
        "iris.csv manova",
        "coating-past.csv chart"
      })
  void atAnyWidthNoNumberBreaksAndNothingIsCutOff(String call) {
    String[] parts = call.split(" ", 2);
    open(parts[1], Program.DATA.resolve(parts[0]));
    for (int width = 320; width <= 1000; width += 34) {
      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
      assertThat(browser.executeScript(BROKEN_NUMBERS)).as("at %d", width).isEqualTo(List.of());
      assertThat(browser.executeScript(CLIPPED_TEXTS)).as("at %d", width).isEqualTo(List.of());
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(width);
    }
  }

  @Test
  void markupInTheDataIsShownAsText() throws IOException {
    String label = "</svg><img src=x>";
    open(
        "anova",
        Files.writeString(
            folder.resolve("odd.csv"), "g,y\n%s,1\n%1$s,2\nb,4\nb,7\n".formatted(label)));
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();
    assertThat(browser.findElement(By.tagName("table")).getText()).contains(label);
  }

  private static void open(String command, Path data) {
    Path page = folder.resolve("page.html");
    Program.run(InputStream.nullInputStream(), command, data, "--report", page);
    browser.get(page.toUri().toString());
  }

  private static List<String> texts(Path image) {
    browser.get(image.toUri().toString());
    return browser.findElements(By.tagName("text")).stream().map(WebElement::getText).toList();
  }

  private static void press(String key) {
    new Actions(browser).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }
}
