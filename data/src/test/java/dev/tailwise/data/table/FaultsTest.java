package dev.tailwise.data.table;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.sample;
import static dev.tailwise.data.Read.values;
import static dev.tailwise.data.Read.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be read for certain is refused or warned of, with its line. */
class FaultsTest {
  private static final String ROWS = "a,1\na,2\nb,4\nb,7\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "g,x~a,1~a,\"1,234\"|line 3|withDecimalMark",
        "g,x~a,1.5~a,2.5~b,\"1,5\"|line 4|decimal point",
        "g,x~a,1~a,2,5~b,3~b,4|line 3|3 cells",
        "g,x,~a,1,~a,2,5,~b,3,|line 3|3 cells",
        "g,x~a,1,2~a,2,5~b,3,4|line 2|3 cells",
        "g,x,x~a,1,2|line 1|2 columns are called",
        "g,x~a,1~\"a,2~b,3|line 3|quote",
        "g,x~a,1~\"a\"b,2|line 3|quote",
        "g,x~\"a~a\",1~a,-Inf|line 4|infinite",
        "g,x~a,1~a,1e999999999|line 3|1.79e308",
        "g,x~a,1~a,1e99999999999999|line 3|exponent",
        "g,x~a,1~~a,3.O1~b,2~b,3|line 4|withMissing(\"3.O1\")",
        "g,x~,kg~a,1~b,2|line 2|not a number",
        "g,x~~c,3.O1~a,1~a,2~b,3|line 3|3.O1",
        "Report,March~g,x~a,1~b,2|line 2|withSkip(1)",
        "g x y~a 1 2~a 3~b 4 5|line 3|which is missing"
      })
  void faultsAreRefusedWithTheirLine(String text, String line, String cause) {
    refuses(text.replace('~', '\n'), line, cause);
  }

  @Test
  void aDuplicateThatIsNotAskedForDoesNoHarm() {
    assertThat(values(file("g,x,y,y\n" + ROWS).groups("x", "g"))).isEqualTo("{a=[1, 2], b=[4, 7]}");
  }

  @Test
  void doubtsAreWarnedOf() {
    assertThat(doubts(ROWS + "A,3\n")).contains("\"a\", \"A\" differ only in letter case");
    assertThat(doubts(ROWS + "NA,3\n"))
        .contains("\"NA\" is taken as a label", "use withMissing(\"NA\").");
    assertThat(doubts(ROWS + "Total,15\n")).contains("looks like a total", "(line 6)");
    assertThat(warnings(file("p,q\n1,2\n2,5\n4,3\n7,10\n"), f -> f.columnGroups("p", "q")))
        .contains("looks like a total");
    assertThat(doubts(ROWS.repeat(30_000) + "Total,14\n\n"))
        .contains("looks like a total", "(line 120002)");
    assertThat(doubts(ROWS)).isEmpty();
  }

  @Test
  void aCodeForMissingIsWarnedOfOnlyFarFromTheData() {
    String text = "y\n4.1\n5.2\n-999\n4.8\n5.5\n6.1\n";
    assertThat(warnings(file(text), f -> f.sample("y"))).contains("withMissing(\"-999\")");
    assertThat(warnings(file(text).withMissing("-999.0"), f -> f.sample("y")))
        .doesNotContain("far");
    assertThat(warnings(file("y\n91\n99\n85\n88\n95\n80\n"), f -> f.sample("y"))).isEmpty();
  }

  @Test
  void pointsThatMaySeparateThousandsAreWarnedOf() {
    assertThat(warnings(file("y\n987\n1.012\n950\n1.104\n"), f -> f.sample("y")))
        .contains("separates thousands");
    assertThat(warnings(file("y\n2\n1.012\n3\n1.104\n"), f -> f.sample("y"))).isEmpty();
  }

  @Test
  void limitsAreRefusedByName() {
    refuses("g,x\na," + "1".repeat(1001) + "e-900\n", "1000 digits");
    refuses("g,x\n" + ROWS + "a".repeat(1_000_001) + ",1\n", "line 6", "cell is longer");
    refuses("g,x\n" + ROWS + "\"" + ROWS.repeat(200_000), "line 6", "quote");
    refuses("g,x" + ",c".repeat(20_000) + "\n", "20000 columns");
    refuses(
        IntStream.range(0, 100_001)
            .mapToObj(i -> i + ",1\n")
            .collect(Collectors.joining("", "g,x\n", "")),
        "\"g\"",
        "100000 groups");
  }

  @Test
  void whatIsNotDataIsNamed() {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    assertRefused(file(noise)::columns, "not a text file");
    assertRefused(file(new byte[] {0x1f, (byte) 0x8b, 8, 0, 0})::columns, "cut short");
    assertRefused(file(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))::columns, ".xls");
    assertRefused(
        file("g,x\nä,1\n".getBytes(StandardCharsets.ISO_8859_1))
                .withEncoding(StandardCharsets.UTF_8)
            ::columns,
        "line 2",
        "UTF-8");
    assertRefused(sample("")::columns, "folder");
    assertRefused(sample("absent.csv")::columns, "no such file");
  }

  private static String doubts(String rows) {
    return warnings(file("g,x\n" + rows), f -> f.groups("x", "g"));
  }

  private static void refuses(String text, String... words) {
    assertRefused(() -> file(text).groups("x", "g"), words);
  }
}
