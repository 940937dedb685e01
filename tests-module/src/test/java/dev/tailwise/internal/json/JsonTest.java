package dev.tailwise.internal.json;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @Test
  void eachKindOfValueIsRead() {
    JsonValue file =
        JsonReader.read(
            "\uFEFF {\"a\": [0, -2.50e1],\r\n\t\"b\": true, \"c\": false, \"d\": null} ");
    assertThat(file.members().keySet()).containsExactly("a", "b", "c", "d");
    assertThat(file.member("a").items(2).get(0).whole()).isZero();
    assertThat(file.member("a").items(2).get(1).real()).isEqualTo(-25);
    assertThat(file.member("b").flag()).isTrue();
    assertThat(file.member("c").flag()).isFalse();
    assertThat(file.member("d").value()).isNull();
  }

  @Test
  void everyEscapeIsRead() {
    assertThat(JsonReader.read("\"\\\"\\\\\\/\\b\\f\\n\\r\\t \\u20aC\"").text())
        .isEqualTo("\"\\/\b\f\n\r\t €");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2",
        "[1 2]",
        "[1,]",
        "{\"a\" 1}",
        "{a: 1}",
        "{\"a\": 1 \"b\": 2}",
        "{\"a\": 1, \"a\": 2}",
        "\"\t\"",
        "\"\\x\"",
        "\"\\u12g4\"",
        "01",
        "nothing"
      })
  void whatIsNotJsonIsRefusedWithItsLine(String text) {
    assertRefused("line 3", () -> JsonReader.read(" \n\n" + text));
  }

  @Test
  void aTextThatIsCutShortIsRefused() {
    assertRefused("ends", () -> JsonReader.read("\"abc"));
  }

  @Test
  void valuesNestTwentyDeepAndNoDeeper() {
    assertThat(JsonReader.read("[".repeat(20) + "]".repeat(20)).items()).hasSize(1);
    assertRefused("JSON", () -> JsonReader.read("[".repeat(21) + "]".repeat(21)));
    assertRefused("JSON", () -> JsonReader.read("{\"a\":".repeat(20) + "1" + "}".repeat(20)));
  }

  @Test
  void aValueOfTheWrongKindIsRefusedByItsKey() {
    JsonValue file =
        JsonReader.read("{\"half\": 0.5, \"minus\": -1, \"huge\": 1e999, \"none\": null}");
    assertRefused("\"half\"", () -> file.member("half").whole());
    assertRefused("\"minus\"", () -> file.member("minus").whole());
    assertRefused("\"huge\"", () -> file.member("huge").real());
    assertRefused("text", () -> file.member("none").text());
    assertRefused("array", file::items);
    assertRefused("object", () -> file.member("half").members());
  }

  @Test
  void aTableIsWrittenWithALineForEachRow() {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("list", List.of(new BigDecimal("1.50"), true, "a\"\\\n\u200b"));
    object.put("none", List.of());
    object.put("rows", List.of(List.of(1, 2), List.of(3)));
    object.put("maps", List.of(Map.of("k", 1)));
    assertThat(JsonWriter.write(object).lines())
        .containsExactly(
            "{",
            "  \"list\": [1.5, true, \"a\\\"\\\\\\u000a\\u200b\"],",
            "  \"none\": [],",
            "  \"rows\": [",
            "    [1, 2],",
            "    [3]",
            "  ],",
            "  \"maps\": [",
            "    {\"k\": 1}",
            "  ]",
            "}");
  }
}
