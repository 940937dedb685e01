package dev.tailwise.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Java looks for fonts once, so this runs the program in a process whose fontconfig has none. */
@EnabledOnOs(OS.LINUX)
class WithoutFontsTest {
  @Test
  void theNumbersAndThePageNeedNoFontAndAPngSaysWhatToInstall(@TempDir Path folder)
      throws Exception {
    ProcessBuilder program =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "anova",
            "../samples/data/plant-growth.csv",
            "--report",
            folder + "/r.html",
            "--plot",
            folder + "/p.png");
    program
        .environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    Process process = program.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(output).contains("p = 0.0159", "Install fontconfig").doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(Files.readString(folder.resolve("r.html"))).contains("<svg");
  }
}
