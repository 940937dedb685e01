package dev.tailwise.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A file gives the same result however it was saved. */
class FormsTest {
  private static final String CLEAN =
      "Werk,Größe\nSüd,1016.5\nSüd,-20.25\nSüd,21\nNord,2023.75\nNord,22.5\nNord,1.125\n";
  private static final String CALL = "anova - --value Größe --group Werk --format json";

  static Stream<Arguments> forms() throws IOException {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        form("byte-order mark", "\uFEFF" + CLEAN),
        arguments("UTF-16", CLEAN.getBytes(StandardCharsets.UTF_16)),
        arguments("UTF-16 little-endian", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE)),
        arguments("UTF-16 without a mark", CLEAN.getBytes(StandardCharsets.UTF_16LE)),
        arguments("Windows-1252", CLEAN.getBytes("windows-1252")),
        arguments("gzip", gzip(CLEAN.substring(0, 30), CLEAN.substring(30))),
        form("semicolons", CLEAN.replace(',', ';')),
        form("tabs", CLEAN.replace(',', '\t')),
        form("bars", CLEAN.replace(',', '|')),
        form("runs of spaces", CLEAN.replace(",", "  \t ").replace("\n", " \n  ")),
        form(
            "a Markdown table",
            ("|" + CLEAN.replace(",", " | ").replace("\n", " |\n|"))
                .replaceFirst("\n", "\n|---|--:|\n")),
        form("sep=", "sep=:\r\n" + CLEAN.replace(',', ':')),
        form("CRLF", CLEAN.replace("\n", "\r\n")),
        form("CR", CLEAN.replace('\n', '\r')),
        form("no last line end", CLEAN.strip()),
        form("decimal commas", german),
        form("decimal commas and tabs", german.replace(';', '\t')),
        form("quoted decimal commas", german.replaceAll(";([^\n]+)", ",\"$1\"")),
        form("thousands by commas", CLEAN.replace("1016.5", "\"1,016.5\"")),
        form("thousands by points", german.replace("2023", "2.023")),
        form(
            "thousands by spaces and apostrophes",
            german.replace("2023", "2\u202F023").replace("1016", "1'016")),
        form(
            "Unicode minus and hard spaces", CLEAN.replace('-', '−').replace(",", "\u00A0,\u00A0")),
        form("exponents", CLEAN.replace("22.5", "+2.25E+01").replace(",21", ",210e-1")),
        form("titles", "Report, March 2026, plant 4\n\nLine 2\n" + german),
        form("a Markdown fence", "```csv\n" + CLEAN + "```\n"),
        form(
            "names over groups of columns",
            "Who,,What\n" + CLEAN.replace(",", ",n,").replaceFirst(",n,", ",note,")),
        form("a title as wide as the table", "Trial report, March\n" + CLEAN),
        form("a title above spaces", "My report for March\n" + CLEAN.replace(',', ' ')),
        form("padded titles", "Report,\n,\n" + CLEAN),
        form("comments", "# made by a gauge, version 2\n#\n" + CLEAN),
        form("a header in a comment", "# units: mm\n# " + CLEAN),
        form("details", "Operator,Kim\nShift,2\n\n" + CLEAN),
        form("details with colons", "Date:,2026-03-01\n" + CLEAN),
        form("empty rows", CLEAN.replace("Nord,22", "\n , \n,\nNord,22") + ",,,\n\n"),
        form("trailing columns", CLEAN.replace("\n", ",,\n")),
        form("quoted line breaks", CLEAN.replace("\n", ",\"a \"\"b\"\",\r\nc\"\n")),
        form("names in another case, padded", CLEAN.replace("Werk,Größe", " WERK , GRÖSSE ")),
        form(
            "decomposed accents",
            Normalizer.normalize(CLEAN, Normalizer.Form.NFD).replaceFirst("u\u0308", "ü")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void everyFormGivesTheCleanResult(String name, byte[] bytes) {
    assertLikeClean(Run.withInput(bytes, CALL.split(" ")));
  }

  @Test
  void theCleanResultIsRight() {
    Run.on(CLEAN, CALL)
        .assertNumber("/groups/0/mean", 1017.25 / 3, 1e-15)
        .assertNumber("/groups/1/mean", 2047.375 / 3, 1e-15);
  }

  @Test
  void flagsOverrideWhatIsFound() throws IOException {
    assertLikeClean(
        Run.on("a,b\n1,2\n" + CLEAN.replace(',', '~'), CALL + " --skip 2 --delimiter ~"));
    assertLikeClean(
        Run.withInput(CLEAN.getBytes("IBM850"), (CALL + " --encoding ibm850").split(" ")));
    Run.on("x\n\"1,234\"\n\"2,000\"\n", "ttest - --decimal point --format json")
        .assertNumber("/estimate", 1617, 0);
    Run.on("x\n\"1,234\"\n\"2,000\"\n", "ttest - --decimal , --format json")
        .assertNumber("/estimate", 1.617, 0);
    Run.on("x\n1\n-999.0\n3\nn/a\n", "ttest - --na -999 --na n/a --format json")
        .assertNumber("/estimate", 2, 0)
        .assertNumber("/rows_skipped", 2, 0);
  }

  @Test
  void columnsGoByNumberWithoutAHeader() {
    String rows = CLEAN.substring(CLEAN.indexOf('\n') + 1);
    assertLikeClean(Run.on(rows, "anova - --value 2 --group 1 --format json --no-header"));
    Run found = Run.on(rows, "anova - --format json");
    assertLikeClean(found);
    assertThat(found.out()).contains("--header");
  }

  @Test
  void numbersMayNameColumns() {
    Run.on("10,20\n1,5\n2,7\n3,9\n", "ttest - --columns 10,20 --format json")
        .assertNumber("/estimate", -5, 0);
    Run.on("10,20\n1,5\n2,7\n3,9\n", "ttest - --paired").assertRefused("--header", "--no-header");
  }

  @Test
  void oneColumnMayHoldCommasAndSpaces() {
    Run.on("weight\n1,5\n2,5\n5\n", "ttest - --format json").assertNumber("/estimate", 3, 0);
    assertThat(
            Run.on("machine\nLine 1\nLine 2\nLine 1\n", "chisq - --format json")
                .json()
                .findValuesAsText("category"))
        .containsExactly("Line 1", "Line 2");
  }

  @Test
  void theFirstAccentMayComeLate() throws IOException {
    byte[] bytes =
        ("g,x\n" + "a,1\na,2\n".repeat(50_000) + "Öst,3\nÖst,5\n").getBytes("windows-1252");
    assertThat(Run.withInput(bytes, "anova", "-").out()).contains("Öst");
  }

  @Test
  void aSemicolonOrAnotherCellTellsTheMark() {
    Run.on("g;x\na;1,234\na;2,000\n", "ttest - --value x --format json")
        .assertNumber("/estimate", 1.617, 0);
    Run.on("g\tx\na\t1,234\na\t0.5\n", "ttest - --value x --format json")
        .assertNumber("/estimate", 617.25, 0);
    Run.on("g\tx\na\t1.234\na\t0,5\n", "ttest - --value x --format json")
        .assertNumber("/estimate", 617.25, 0);
  }

  private static void assertLikeClean(Run run) {
    JsonNode clean = Run.on(CLEAN, CALL).json();
    assertThat(run.json().get("groups")).isEqualTo(clean.get("groups"));
    assertThat(run.json().get("statistic")).isEqualTo(clean.get("statistic"));
    assertThat(run.json().get("rows_skipped").asInt()).isZero();
  }

  private static Arguments form(String name, String text) {
    return arguments(name, text.getBytes(UTF_8));
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
