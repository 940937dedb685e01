package dev.tailwise.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gallery's figures are what its commands draw today. */
class GalleryTest {
  @Test
  void everyFigureIsCurrent(@TempDir Path folder) throws IOException {
    Page gallery =
        Page.all().stream()
            .filter(page -> page.file().endsWith("gallery.md"))
            .findFirst()
            .orElseThrow();
    for (String block : gallery.blocks("sh")) {
      for (String command : block.lines().toList()) {
        new Transcript(command, "").run(folder);
      }
    }
    try (Stream<Path> images = Files.list(Page.ROOT.resolve("docs/images"))) {
      assertThat(images.toList())
          .hasSizeGreaterThan(10)
          .allSatisfy(
              image ->
                  assertThat(folder.resolve(image.getFileName()))
                      .as("%s, which config/gallery draws", image.getFileName())
                      .hasSameTextualContentAs(image, StandardCharsets.UTF_8));
    }
  }
}
