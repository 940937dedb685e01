package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The commands here only write to the test's own folder. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class AlarmsTest {
  private static final String KNOWN =
      "chart - --mean 0,0 --covariance 1,0/0,1 --columns a,b --label lot";
  private static final String QUIET = "q1,0,0\nq2,0,1\nq3,1,0\nq4,1,1\n";

  @TempDir Path folder;

  private String script(String text) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("alarm.sh"), "#!/bin/sh\ncd '" + folder + "'\n" + text + "\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return " --on-signal " + script;
  }

  private List<String> heard(String key) throws IOException {
    List<String> values = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("heard"))) {
      values.add(new ObjectMapper().readTree(line).path(key).asText());
    }
    return values;
  }

  @Test
  void anEpisodeIsToldAtItsStartAndItsEndAndItsLabelStaysText() throws IOException {
    String label = "$(touch ran)`touch ran`";
    Run.on("lot,a,b\n" + label + ",9,0\nL2,9,0\n" + QUIET, KNOWN + script("cat >> heard"));
    assertThat(heard("event")).containsExactly("signal", "clear");
    assertThat(heard("from")).containsExactly(label, label);
    assertThat(heard("signals")).containsExactly("1", "2");
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void anEventThatKeepsFailingIsDeliveredAfterARestart() throws IOException {
    String state = " --state " + folder.resolve("state.json");
    Run failing = Run.on("lot,a,b\nL1,9,0\n", KNOWN + state + script("exit 7"));
    assertThat(failing.out()).contains("SIGNAL");
    assertThat(failing.err()).contains("failed with status 7", "1 event could not be delivered");
    Run.on("lot,a,b\n", KNOWN + state + script("cat >> heard"));
    Run.on("lot,a,b\n", KNOWN + state + script("cat >> heard"));
    assertThat(heard("from")).containsExactly("L1");
  }

  @Test
  void aCommandThatHangsHoldsUpNoVerdictAndSilenceIsTold() throws Exception {
    try (Child watch =
        new Child(
            "",
            KNOWN
                + " --silence 1s"
                + script("[ -e tried ] || { touch tried; sleep 600; }; cat >> heard"))) {
      watch.send("lot,a,b\nL1,9,0\n");
      Child.await(() -> Files.exists(folder.resolve("tried")));
      watch.send("L2,9,0\n");
      watch.awaitLine("L2");
      assertThat(
              watch
                  .process
                  .errorReader()
                  .lines()
                  .filter(line -> line.contains("did not end"))
                  .findFirst())
          .isPresent();
      watch.process.getOutputStream().close();
      watch.process.waitFor();
    }
    assertThat(heard("event")).startsWith("signal").endsWith("silence").hasSizeLessThan(4);
  }

  @Test
  void flagsThatCannotWorkAreRefused() {
    Run.on("a\n1\n", "chart - --on-signal true").assertRefused("--baseline");
    Run.on("", KNOWN + " --silence 5").assertRefused("with its unit");
    Run.on("", KNOWN + " --follow").assertRefused("a pipe is watched without it");
  }
}
