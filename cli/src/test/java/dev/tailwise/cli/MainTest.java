package dev.tailwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  @TempDir Path folder;

  static List<String> commands() {
    return Catalogue.entries().stream().map(Catalogue.Entry::name).toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theExamplesInEachHelpRunInEveryFormat(String command) {
    List<String> examples =
        Run.of(command, "--help")
            .out()
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("tailwise " + command))
            .toList();
    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      String call =
          example
              .substring("tailwise ".length())
              .replaceAll("\\S+\\.csv", "{data}/$0")
              .replaceAll(
                  "\\S+\\.(json|png|svg|html)", Matcher.quoteReplacement(folder + "/") + "$0")
              .replace(".png", ".svg");
      // A quoted formula becomes one word.
      call =
          Pattern.compile("'([^']*)'")
              .matcher(call)
              .replaceAll(quoted -> quoted.group(1).replace(" ", ""));
      String page = call.contains("--report") ? "" : " --report " + folder.resolve("page.html");
      for (String format : List.of("text" + page, "json", "jsonl", "csv", "markdown")) {
        Run run =
            Run.line(
                call
                    + (call.contains("--save-baseline") ? " --force" : "")
                    + " --format "
                    + format);
        assertThat(run.status()).as("%s: %s", call, run.err()).isZero();
        assertThat(run.out()).isNotBlank();
      }
    }
  }

  @Test
  void theHelpGroupsCommandsByQuestionAndATypoIsCaught() {
    assertThat(Run.of("--help").out()).contains("Do the means differ?").contains(commands());
    Run.of("anvoa").assertRefused("\"anova\"");
    Run.of("anova", "--nonsense").assertRefused("--nonsense", "--help");
  }

  @Test
  void aClosedPipeEndsTheProgramQuietly() {
    Writer closed =
        new StringWriter() {
          @Override
          public void flush() {
            throw new UncheckedIOException(new IOException("Broken pipe"));
          }
        };
    StringWriter err = new StringWriter();
    assertThat(
            Main.run(
                new Streams(
                    InputStream.nullInputStream(), closed, new PrintWriter(err), Progress.none()),
                "table",
                "t"))
        .isZero();
    assertThat(err.toString()).isEmpty();
  }

  @Test
  @Timeout(60)
  void progressIsShownOnATerminalAndThenWiped() throws Exception {
    StringWriter terminal = new StringWriter();
    Progress progress = Progress.start(terminal, 0, () -> true);
    progress.watch(new ByteArrayInputStream(new byte[100]), 100).readNBytes(40);
    while (!terminal.toString().contains("read 40%")) {
      Thread.sleep(10);
    }
    progress.stop();
    assertThat(terminal.toString()).endsWith(" \r");
  }

  @Test
  void theCompletionOffersFlagsAndTheirWords() {
    assertThat(Completion.script())
        .contains(
            "'anova --posthoc '*) words='tukey games-howell dunnett holm bonferroni scheffe'",
            "--save-baseline");
  }

  @Test
  void helpIsNeverTakenForAValueAndAStrayWordIsNamed() {
    Run.line("anova {data}/plant-growth.csv --na --help").assertRefused("--na needs a value");
    Run.line("anova {data}/plant-growth.csv -alpha 0.1").assertRefused("Did you mean --alpha?");
  }
}
