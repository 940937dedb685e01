package dev.tailwise.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the README and docs/, so that they cannot go stale. */
class ManualTest {
  private static final String PAGES = "dev.tailwise.samples.manual.Page#all";

  @ParameterizedTest(name = "{0}")
  @MethodSource(PAGES)
  void commandsAndSnippetsPrintWhatThePageShows(Page page, @TempDir Path folder) throws Exception {
    for (Transcript transcript : Transcript.of(page)) {
      String output = transcript.run(folder);
      if (!transcript.expected().matcher(output).matches()) {
        assertThat(output).as("%s: %s", page, transcript.command()).isEqualTo(transcript.shown());
      }
    }
    // The Spark module runs its own page, since only it has Spark.
    for (String code : page.file().endsWith("spark.md") ? List.<String>of() : page.blocks("java")) {
      Snippet snippet = new Snippet(code, List.of());
      assertThat(snippet.run(folder)).as("%s:%n%s", page, code).matches(snippet.expected());
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(PAGES)
  void linksLeadToFiles(Page page) {
    Matcher link = Pattern.compile("\\]\\((?!https?:)([^)#]+)").matcher(page.text());
    while (link.find()) {
      assertThat(page.file().resolveSibling(link.group(1))).as(page.toString()).exists();
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    List<Page> pages = Page.all();
    assertThat(pages.get(0).text())
        .contains(
            pages.stream()
                .skip(1)
                .map(page -> "(docs/" + page.file().getFileName() + ")")
                .toList());
  }
}
