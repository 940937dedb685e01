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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MainTest {

  @Test
  void aTypoIsCaught() {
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
  void theCompletionOffersTopicsAndNoFlagThatIsRefused() {
    assertThat(Completion.script())
        .containsPattern("'help help '.* words='reading figures output several describe anova ")
        .containsPattern("'anova '.* --plot ")
        .containsPattern("'table '.* --format ")
        .doesNotContainPattern("'table '.* --plot ");
  }

  @Test
  void helpIsNeverTakenForAValueAndAStrayWordIsNamed() {
    Run.line("anova {data}/plant-growth.csv --na --help").assertRefused("--na needs a value");
    Run.line("anova {data}/plant-growth.csv -alpha 0.1").assertRefused("Did you mean --alpha?");
  }
}
