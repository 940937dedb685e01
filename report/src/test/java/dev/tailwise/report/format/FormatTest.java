package dev.tailwise.report.format;

import static dev.tailwise.report.format.Written.as;
import static dev.tailwise.report.format.Written.everywhere;
import static dev.tailwise.report.format.Written.probability;
import static dev.tailwise.report.format.Written.tinyProbability;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  @ParameterizedTest
  @EnumSource
  void noFormatPassesOnControlCodes(Format format) {
    assertThat(as(format, everywhere("1+1\u001b[31m\u009b\u007f\r\u202e\u2028\nend")))
        .contains("1+1")
        .doesNotContain("\u001b", "\u009b", "\u007f", "\r", "\u202e", "\u2028", "\nend");
  }

  @ParameterizedTest
  @EnumSource
  void peopleSeeWhatHasALabelAndProgramsWhatHasAKey(Format format) {
    Table<Integer> table =
        Table.of("rows", List.of(1))
            .column("key", null, row -> Value.text("machine"))
            .column(null, "Label", row -> Value.text("reader"));
    assertThat(as(format, Document.titled("Title").mainTable(table)))
        .contains(format.isForPeople() ? "reader" : "machine")
        .doesNotContain(format.isForPeople() ? "machine" : "reader");
  }

  @ParameterizedTest
  @EnumSource
  void noFormatFollowsTheLocale(Format format) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(as(format, Value.number(123.25), probability(0.125))).contains("123.2", ".125");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aNumberBeyondADoubleIsNullInJsonAndWrittenElsewhere() {
    Value huge = Value.number(new BigDecimal("1.23456e340"));
    assertThat(as(Format.JSONL, huge)).isEqualTo("{\"x\":null}\n");
    assertThat(as(Format.TEXT, huge)).contains("1.235e340");
    assertThat(as(Format.CSV, huge)).contains("1.23456000000000e340");
  }

  @Test
  void aProbabilityBelowADoubleIsNotLost() throws IOException {
    assertThat(as(Format.TEXT, tinyProbability())).contains("2.5e-400");
    assertThat(as(Format.MARKDOWN, tinyProbability())).contains("| 2.5e-400 |");
    assertThat(as(Format.CSV, tinyProbability()))
        .startsWith("x,log10_x\n2.500000000e-400,-399.60205999");
    assertThat(as(Format.APA, tinyProbability())).contains("< .001");
    assertThat(
            new ObjectMapper()
                .readTree(as(Format.JSONL, tinyProbability()))
                .get("log10_x")
                .asDouble())
        .isCloseTo(Math.log10(2.5) - 400, within(1e-10));
  }
}
