package dev.tailwise.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

/** The page of a chart that watches a pipe. */
class LivePageTest {
  @Test
  void anOpenPageComesToShowANewSignalAndRestsWhenTheDataEnd(@TempDir Path folder)
      throws Exception {
    Path baseline = folder.resolve("line.json");
    Path page = folder.resolve("live.html");
    Program.run(
        InputStream.nullInputStream(),
        "chart --label batch --exclude B17",
        Program.DATA.resolve("coating-past.csv"),
        "--save-baseline",
        baseline);
    List<String> lines = Files.readAllLines(Program.DATA.resolve("coating-new.csv"));
    PipedInputStream pipe = new PipedInputStream();
    ChromeDriver browser = Browser.start(folder);
    try (PrintStream line = new PrintStream(new PipedOutputStream(pipe), true, UTF_8)) {
      CompletableFuture<Void> watch =
          CompletableFuture.runAsync(
              () -> Program.run(pipe, "chart -", "--baseline", baseline, "--report", page));
      lines.subList(0, 6).forEach(line::println);
      Browser.await("the first page", () -> Files.exists(page));
      browser.get(page.toUri().toString());
      assertThat(browser.getPageSource()).contains("<svg").doesNotContain("B73");
      awaitBanner(browser, "In control");

      lines.subList(6, lines.size()).forEach(line::println);
      Browser.await("the signal", () -> browser.getPageSource().contains("B73 to B76"));

      awaitBanner(browser, "Alarm");
      line.close();
      watch.get();
      Browser.await("the last page", () -> !browser.getPageSource().contains("\"refresh\""));
      assertThat(browser.findElement(By.className("verdict")).getText()).contains("thickness low");
      awaitBanner(browser, "Not watching");
    } finally {
      browser.quit();
    }
  }

  /** A copy of the page stands for that of a watch that was killed. */
  @Test
  void thePageNoticesADeadFeedAndADeadWatch(@TempDir Path folder) throws Exception {
    Path page = folder.resolve("live.html");
    Path left = folder.resolve("left.html");
    PipedInputStream pipe = new PipedInputStream();
    ChromeDriver browser = Browser.start(folder);
    try (PrintStream line = new PrintStream(new PipedOutputStream(pipe), true, UTF_8)) {
      CompletableFuture<Void> watch =
          CompletableFuture.runAsync(
              () ->
                  Program.run(
                      pipe,
                      "chart - --mean 0,0 --covariance 1,0/0,1 --columns a,b --silence 2s",
                      "--report",
                      page));
      line.println("a,b\n1,0");
      Browser.await("the first page", () -> Files.exists(page));
      Files.copy(page, left);
      browser.get(page.toUri().toString());
      awaitBanner(browser, "No data since");
      line.close();
      watch.get();
      browser.get(left.toUri().toString());
      awaitBanner(browser, "Not watching");
      assertThat(browser.getPageSource()).contains("class=\"now stopped\"", "Its last state was");
    } finally {
      browser.quit();
    }
  }

  private static void awaitBanner(ChromeDriver browser, String words) throws InterruptedException {
    Browser.await(words, () -> browser.getPageSource().contains("<strong>" + words));
  }
}
