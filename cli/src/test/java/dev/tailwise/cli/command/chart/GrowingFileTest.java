package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class GrowingFileTest {
  private final List<String> notes = new ArrayList<>();
  private Path line;

  @BeforeEach
  void writeAFile(@TempDir Path folder) throws IOException {
    line = Files.writeString(folder.resolve("line.csv"), "x\n1\n");
  }

  private static void assertNext(GrowingFile file, String text) throws IOException {
    assertThat(new String(file.readNBytes(text.length()), StandardCharsets.UTF_8)).isEqualTo(text);
  }

  @Test
  void aRotatedFileIsReadToItsEndAndItsLastLineIsClosed() throws IOException {
    try (GrowingFile file = new GrowingFile(line, "", notes::add)) {
      assertNext(file, "x\n1\n");
      Files.writeString(
          Files.move(line, line.resolveSibling("line.old")), "2", StandardOpenOption.APPEND);
      Files.writeString(line, "x\n3\n");
      assertNext(file, "2\nx\n3\n");
    }
  }

  @Test
  void aFileThatIsCutAndHasGrownAgainIsReadFromTheTop() throws IOException {
    try (GrowingFile file = new GrowingFile(line, "", notes::add)) {
      assertNext(file, "x\n1\n");
      Files.writeString(line, "x\n2\n3\n");
      assertNext(file, "x\n2\n3\n");
    }
  }

  @Test
  void aLongerCopyGoesOnWhereTheFileStopped() throws IOException {
    try (GrowingFile file = new GrowingFile(line, "", notes::add)) {
      assertNext(file, "x\n1\n");
      Files.move(
          Files.writeString(line.resolveSibling("draft"), "x\n1\n2\n"),
          line,
          StandardCopyOption.REPLACE_EXISTING);
      assertNext(file, "2\n");
      assertThat(notes).isEmpty();
    }
  }

  @Test
  void halfALineIsNotHandedOnAtARotation() throws IOException {
    Files.writeString(line, "x,y\n1,2\n3");
    try (GrowingFile file = new GrowingFile(line, "", notes::add)) {
      assertNext(file, "x,y\n1,2\n");
      Files.move(line, line.resolveSibling("line.old"));
      Files.writeString(line, "x,y\n5,6\n");
      assertNext(file, "x,y\n5,6\n");
      assertThat(notes.get(0)).contains("never finished");
    }
  }

  @Test
  void aRotationWhileNobodyWatchedIsMadeUpForOrToldOf() throws IOException {
    String mark;
    try (GrowingFile file = new GrowingFile(line, "", notes::add)) {
      assertNext(file, "x\n1\n");
      mark = file.mark();
    }
    Path old =
        Files.writeString(
            Files.move(line, line.resolveSibling("line.csv.2")), "2\n", StandardOpenOption.APPEND);
    Files.writeString(line.resolveSibling("line.csv.1"), "x\n3\n");
    Files.writeString(line.resolveSibling("line2.csv"), "x\n9\n");
    Files.writeString(line, "x\n4\n");
    try (GrowingFile file = new GrowingFile(line, mark, notes::add)) {
      assertNext(file, "x\n1\n2\nx\n3\nx\n4\n");
    }
    Files.delete(old);
    new GrowingFile(line, mark, notes::add).close();
    assertThat(notes.get(notes.size() - 1)).contains("may have been missed");
  }
}
