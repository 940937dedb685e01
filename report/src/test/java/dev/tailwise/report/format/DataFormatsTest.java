package dev.tailwise.report.format;

import static dev.tailwise.report.format.Written.as;
import static dev.tailwise.report.format.Written.column;
import static dev.tailwise.report.format.Written.probability;
import static dev.tailwise.report.format.Written.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DataFormatsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void everyDoubleReadsBackExactly() throws IOException {
    double[] values =
        new Random(1)
            .longs(300)
            .mapToDouble(Double::longBitsToDouble)
            .filter(value -> Double.isFinite(value) && Math.abs(value) >= Double.MIN_NORMAL)
            .toArray();
    Document report = column(Arrays.stream(values).mapToObj(Value::number).toArray(Value[]::new));
    assertThat(as(Format.CSV, report).lines().skip(1).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(values);
    assertThat(json(report).findValues("x").stream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(values);
  }

  @Test
  void whatPeopleSeeRoundedIsWrittenInFull() {
    Document report =
        column(Value.percent(0.123456), Value.fixed(2.71828, 1), Value.count(Long.MAX_VALUE));
    assertThat(as(Format.CSV, report)).isEqualTo("x\n0.123456\n2.71828\n9223372036854775807\n");
    assertThat(as(Format.JSONL, report).lines())
        .containsExactly("{\"x\":0.123456}", "{\"x\":2.71828}", "{\"x\":9223372036854775807}");
  }

  @Test
  void jsonReturnsTextUnchanged() throws IOException {
    String text = "=1+1|<b>*\"\\\u001b[31m\u009b\u2028\n温😀";
    assertThat(json(column(Value.text(text))).at("/rows/0/x").asText()).isEqualTo(text);
    assertThat(as(Format.JSONL, Value.text(text))).hasLineCount(1);
  }

  @Test
  void inJsonAnEmptyValueIsNullAndAnAbsentOneHasNoKey() {
    assertThat(
            as(Format.JSONL, Value.EMPTY, Value.NO_INTERVAL, range(1.5, Double.POSITIVE_INFINITY))
                .lines())
        .containsExactly("{\"x\":null}", "{}", "{\"x\":[1.5,null]}");
  }

  @Test
  void dotsNestKeysButNotUsersNames() {
    Document report =
        Document.titled("Title")
            .data("test.p_value", probability(0.01))
            .data("test.exact", Value.flag(true))
            .data("means", new Value.Named(Map.of("Sepal.Length", Value.count(5))));
    assertThat(as(Format.JSONL, report))
        .isEqualTo(
            "{\"test\":{\"p_value\":0.01,\"log10_p\":-2.0,\"exact\":true},\"means\":{\"Sepal.Length\":5}}\n");
    assertThat(as(Format.CSV, report).lines())
        .containsExactly(
            "test.p_value,test.log10_p,test.exact,means.Sepal.Length", "0.01,-2.0,true,5");
  }

  @Test
  void jsonKeepsWarningsApartFromNotes() throws IOException {
    JsonNode json = json(Document.titled("Title").note("Aside.").warning("Doubt."));
    assertThat(json.get("warnings")).hasToString("[\"Doubt.\"]");
    assertThat(json.get("notes")).hasToString("[\"Aside.\"]");
  }

  @Test
  void severalReportsAreAnArrayOrOneRectangle() throws IOException {
    Document first = Document.titled("").identify("by", Value.text("a")).data("n", Value.count(1));
    Document second =
        Document.titled("").identify("by", Value.text("b")).data("df", Value.count(2));
    Documents both = new Documents(List.of(first, second), true, null, false);
    assertThat(JSON.readTree(as(Format.JSON, both)).at("/1/by").asText()).isEqualTo("b");
    assertThat(as(Format.JSONL, both).lines())
        .containsExactly("{\"by\":\"a\",\"n\":1}", "{\"by\":\"b\",\"df\":2}");
    assertThat(as(Format.CSV, both)).isEqualTo("by,n,df\na,1,\nb,,2\n");
  }

  @Test
  void csvDisarmsFormulasButNotNumbers() {
    Value[] cells =
        Stream.concat(
                Stream.of("=A1", "-2+3", "+A1", "@SUM(A1)", " =A1", "-2", "a=b").map(Value::text),
                Stream.of(Value.number(-0.5)))
            .toArray(Value[]::new);
    assertThat(as(Format.CSV, cells))
        .isEqualTo("x\n'=A1\n'-2+3\n'+A1\n'@SUM(A1)\n' =A1\n-2\na=b\n-0.5\n");
    assertThat(as(Format.CSV, Document.titled("").data("=A1", Value.count(1))))
        .isEqualTo("'=A1\n1\n");
  }

  @Test
  void csvQuotesCommasAndQuotes() {
    assertThat(as(Format.CSV, Value.text("a,b"), Value.text("5\" nail")))
        .isEqualTo("x\n\"a,b\"\n\"5\"\" nail\"\n");
  }

  @Test
  void anIntervalHasTwoColumnsEvenWhereItIsAbsent() {
    assertThat(as(Format.CSV, Value.NO_INTERVAL)).isEqualTo("x_lower,x_upper\n\"\",\n");
    assertThat(as(Format.CSV, Value.EMPTY, range(1.5, 2.5)))
        .endsWith("\n1.5,2.5\n")
        .startsWith("x_lower,x_upper\n");
  }

  @Test
  void aStreamOfRowsHasOneHeader() throws IOException {
    StringWriter out = new StringWriter();
    Format.CSV.writeRow(Map.of("n", Value.count(1)), true, out);
    Format.CSV.writeRow(Map.of("n", Value.count(2)), false, out);
    assertThat(out).hasToString("n\n1\n2\n");
  }

  private static JsonNode json(Document report) throws IOException {
    return JSON.readTree(as(Format.JSON, report));
  }
}
