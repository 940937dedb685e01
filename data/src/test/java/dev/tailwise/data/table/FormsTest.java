package dev.tailwise.data.table;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.mean;
import static dev.tailwise.data.Read.values;
import static dev.tailwise.data.Read.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tailwise.data.DataFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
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

  static Stream<Arguments> forms() throws IOException {
    String german = CLEAN.replace(',', ';').replace('.', ',');
    return Stream.of(
        form("plain", CLEAN),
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
    assertClean(file(bytes), "Größe", "Werk");
  }

  @Test
  void settingsOverrideWhatIsFound() throws IOException {
    assertClean(
        file("a,b\n1,2\n" + CLEAN.replace(',', '~')).withSkip(2).withDelimiter("~"),
        "Größe",
        "Werk");
    assertClean(
        file(CLEAN.getBytes("IBM850")).withEncoding(Charset.forName("IBM850")), "Größe", "Werk");
    String unclear = "x\n\"1,234\"\n\"2,000\"\n";
    assertThat(mean(file(unclear).withDecimalMark("point"), "x")).isEqualTo(1617);
    assertThat(mean(file(unclear).withDecimalMark(","), "x")).isEqualTo(1.617);
    DataFile gaps = file("x\n1\n-999.0\n3\nn/a\n").withMissing("-999").withMissing("n/a");
    assertThat(warnings(gaps, f -> assertThat(mean(f, "x")).isEqualTo(2)))
        .contains("Skipped 2 observations");
  }

  @Test
  void columnsGoByNumberWithoutAHeader() {
    String rows = CLEAN.substring(CLEAN.indexOf('\n') + 1);
    assertClean(file(rows).withoutHeader(), "2", "1");
    assertClean(file(rows), "2", "1");
    assertThat(warnings(file(rows), f -> f.groups("2", "1"))).contains("use withHeader().");
  }

  @Test
  void numbersMayNameColumns() {
    String doses = "10,20\n1,5\n2,7\n3,9\n";
    assertThat(values(file(doses).columnGroups("10", "20")))
        .isEqualTo("{10=[1, 2, 3], 20=[5, 7, 9]}");
    assertRefused(() -> file(doses).sample("1"), "If line 1 is data, add withoutHeader()");
    assertThat(mean(file(doses).withHeader(), "1")).isEqualTo(2);
    assertThat(mean(file(doses).withoutHeader(), "1")).isEqualTo(4);
  }

  @Test
  void oneColumnMayHoldCommasAndSpaces() {
    assertThat(mean(file("weight\n1,5\n2,5\n5\n"), "weight")).isEqualTo(3);
    assertThat(file("machine\nLine 1\nLine 2\nLine 1\n").counts("machine").labels())
        .containsExactly("Line 1", "Line 2");
  }

  @Test
  void theFirstAccentMayComeLate() throws IOException {
    byte[] bytes =
        ("g,x\n" + "a,1\na,2\n".repeat(50_000) + "Öst,3\nÖst,5\n").getBytes("windows-1252");
    assertThat(file(bytes).groups("x", "g").labels()).containsExactly("a", "Öst");
  }

  @Test
  void aSemicolonOrAnotherCellTellsTheMark() {
    assertThat(mean(file("g;x\na;1,234\na;2,000\n"), "x")).isEqualTo(1.617);
    assertThat(mean(file("g\tx\na\t1,234\na\t0.5\n"), "x")).isEqualTo(617.25);
    assertThat(mean(file("g\tx\na\t1.234\na\t0,5\n"), "x")).isEqualTo(617.25);
  }

  private static void assertClean(DataFile file, String value, String group) {
    String expected = "{Süd=[1016.5, -20.25, 21], Nord=[2023.75, 22.5, 1.125]}";
    assertThat(warnings(file, f -> assertThat(values(f.groups(value, group))).isEqualTo(expected)))
        .doesNotContain("Skipped");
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
