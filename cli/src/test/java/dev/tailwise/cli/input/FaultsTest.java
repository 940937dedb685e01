package dev.tailwise.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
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
  private static final String CALL = "anova - --value x --group g";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "g,x~a,1~a,\"1,234\"|line 3|--decimal",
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
        "g,x~a,1~~a,3.O1~b,2~b,3|line 4|--na 3.O1",
        "g,x~,kg~a,1~b,2|line 2|not a number",
        "g,x~~c,3.O1~a,1~a,2~b,3|line 3|3.O1",
        "Report,March~g,x~a,1~b,2|line 2|--skip 1",
        "g x y~a 1 2~a 3~b 4 5|line 3|which is missing"
      })
  void faultsAreRefusedWithTheirLine(String file, String line, String cause) {
    Run.on(file.replace('~', '\n'), CALL).assertRefused(line, cause);
  }

  @Test
  void aDuplicateThatIsNotAskedForDoesNoHarm() {
    assertThat(Run.on("g,x,y,y\n" + ROWS, CALL).status()).isZero();
  }

  @Test
  void doubtsAreWarnedOf() {
    assertThat(Run.on("g,x\n" + ROWS + "A,3\n", CALL).out())
        .contains("\"a\", \"A\" differ only in letter case");
    assertThat(Run.on("g,x\n" + ROWS + "NA,3\n", CALL).out())
        .contains("\"NA\" is taken as a label");
    assertThat(Run.on("g,x\n" + ROWS + "Total,14\n", CALL).out())
        .contains("line 6) looks like a total");
    assertThat(Run.on("p,q\n1,2\n2,5\n4,3\n7,10\n", "anova - --columns p,q").out())
        .contains("looks like a total");
    assertThat(Run.on("g,x\n" + ROWS.repeat(30_000) + "Total,14\n\n", CALL).out())
        .contains("line 120002) looks like a total");
    assertThat(Run.on("g,x\n" + ROWS, CALL).out()).doesNotContain("Warning");
  }

  @Test
  void limitsAreRefusedByName() {
    Run.on("g,x\na," + "1".repeat(1001) + "e-900\n", CALL).assertRefused("1000 digits");
    Run.on("g,x\n" + ROWS + "a".repeat(1_000_001) + ",1\n", CALL)
        .assertRefused("line 6", "cell is longer");
    Run.on("g,x\n" + ROWS + "\"" + ROWS.repeat(200_000), CALL).assertRefused("line 6", "quote");
    Run.on("g,x" + ",c".repeat(20_000) + "\n", CALL).assertRefused("20000 columns");
    Run.on(
            IntStream.range(0, 100_001)
                .mapToObj(i -> i + ",1\n")
                .collect(Collectors.joining("", "g,x\n", "")),
            CALL)
        .assertRefused("\"g\"", "100000 groups");
  }

  @Test
  void whatIsNotDataIsNamed() {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    Run.withInput(noise, "anova", "-").assertRefused("not a text file");
    Run.withInput(new byte[] {0x1f, (byte) 0x8b, 8, 0, 0}, "anova", "-").assertRefused("cut short");
    Run.withInput(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "anova", "-").assertRefused(".xls");
    Run.withInput(
            "g,x\nä,1\n".getBytes(StandardCharsets.ISO_8859_1), "anova", "-", "--encoding", "utf-8")
        .assertRefused("line 2", "UTF-8");
    Run.line("anova {data}").assertRefused("folder");
    Run.line("anova absent.csv").assertRefused("no such file");
    Run.line("anova x.csv --value Gr\uFFFDe").assertRefused("locale");
  }
}
