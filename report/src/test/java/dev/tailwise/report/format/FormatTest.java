package dev.tailwise.report.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FormatTest {
  private static final String HOSTILE = "=1+1|<b>*\u001b[31m\u009b\n";

  private static String written(Format format, Value... cells) throws IOException {
    Table<Value> table = Table.of("rows", List.of(cells)).column("x", "X", cell -> cell);
    StringWriter out = new StringWriter();
    format.write(Documents.of(Document.titled("Title").mainTable(table)), out);
    return out.toString();
  }

  @ParameterizedTest
  @EnumSource
  void noFormatPassesOnControlCodes(Format format) throws IOException {
    assertThat(written(format, Value.text(HOSTILE)))
        .contains("1+1")
        .doesNotContain("\u001b", "\u009b");
  }

  @Test
  void jsonReturnsTextUnchanged() throws IOException {
    JsonNode json = new ObjectMapper().readTree(written(Format.JSON, Value.text(HOSTILE)));
    assertThat(json.at("/rows/0/x").asText()).isEqualTo(HOSTILE);
  }

  @Test
  void csvDisarmsFormulasButNotNumbers() throws IOException {
    assertThat(
            written(
                Format.CSV,
                Value.text("=A1"),
                Value.text("-2+3"),
                Value.text("-2"),
                Value.number(-0.5)))
        .isEqualTo("x\n'=A1\n'-2+3\n-2\n-0.5\n");
  }

  @Test
  void markdownEscapesMarkup() throws IOException {
    assertThat(written(Format.MARKDOWN, Value.text("a|<b>*"))).contains("| a\\|\\<b\\>\\* |");
  }

  @Test
  void aColumnSharesItsDecimals() throws IOException {
    assertThat(written(Format.TEXT, Value.number(1.88317), Value.number(0.388595)))
        .endsWith("1.8832\n0.3886\n");
  }

  @Test
  void aNumberBeyondADoubleIsNullInJsonAndWrittenElsewhere() throws IOException {
    Value huge = Value.number(new BigDecimal("1.23456e340"));
    assertThat(written(Format.JSONL, huge)).isEqualTo("{\"x\":null}\n");
    assertThat(written(Format.TEXT, huge)).contains("1.235e340");
    assertThat(written(Format.CSV, huge)).contains("1.23456000000000e340");
  }

  @Test
  void aLargeMeanShowsTheDigitsThatVary() throws IOException {
    Value mean = Value.resolved(new BigDecimal("1766000000000000148.04"), new BigDecimal("25"));
    assertThat(written(Format.TEXT, mean)).contains("1766000000000000148.0\n");
  }
}
