package dev.tailwise.report.format;

import static dev.tailwise.report.format.Written.as;
import static dev.tailwise.report.format.Written.everywhere;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownFormatTest {
  @Test
  void aTableAlignsNumbersRightAndLeavesAbsentValuesBlank() {
    Table<String> table =
        Table.of("rows", List.of("a", "b"))
            .column("name", "Name", Value::text)
            .column("sd", "SD", row -> row.equals("a") ? Value.number(0.58309) : Value.EMPTY);
    assertThat(as(Format.MARKDOWN, Document.titled("Title").table(table)).lines())
        .containsExactly(
            "## Title", "", "| Name | SD |", "| --- | ---: |", "| a | 0.5831 |", "| b |  |");
  }

  @ParameterizedTest
  @CsvSource({
    "a|<b>*, a\\|\\<b\\>\\*",
    "![a](b), !\\[a\\](b)",
    "`_~#, \\`\\_\\~\\#",
    "$x$ &lt; @me, \\$x\\$ \\&lt; \\@me",
    "a\\|b, a\\\\\\|b",
    "https://www.example.org, https\\://www\\.example.org"
  })
  void markupIsEscapedEverywhere(String given, String escaped) {
    assertThat(as(Format.MARKDOWN, everywhere(given)))
        .contains("## " + escaped, "| " + escaped + " |", "Warning: " + escaped)
        .doesNotContain(given);
  }

  @ParameterizedTest
  @CsvSource({"- a, \\- a", "+ a, \\+ a", "20. a, 20\\. a", "1) a, 1\\) a", "2.5 is, 2.5 is"})
  void aSentenceStartsNoList(String given, String escaped) {
    assertThat(as(Format.MARKDOWN, Document.titled("Title").note(given)).lines()).contains(escaped);
  }
}
