package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Catalogue;
import dev.tailwise.cli.Main;
import dev.tailwise.cli.Run;
import dev.tailwise.cli.message.Flags;
import dev.tailwise.message.Setting;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.logging.log4j.LogManager;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The flags that say how a file is read, and the reader's messages as the command words them. */
class ReadingFlagsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a,b/1,2/g~x/a~1/b~3   | --skip 2 --delimiter ~ --value x | 2
      x/"1,234"/"2,000"     | --decimal point                  | 1617
      x/"1,234"/"2,000"     | --decimal ,                      | 1.617
      x/1/-999.0/3/?        | --na -999 --na ?                 | 2
      10,20/1,5/2,7/3,9     | --header --value 1               | 2
      10,20/1,5/2,7/3,9     | --no-header --value 1            | 4
      id,x/7,1/9,3          | --drop id                        | 2
      """)
  void eachFlagReachesTheReader(String file, String flags, double mean) {
    Run.on(file.replace('/', '\n'), "ttest - --format json " + flags)
        .assertNumber("/estimate", mean, 0);
  }

  @Test
  void anEncodingIsGivenByItsName() throws IOException {
    byte[] file = "Größe\n1\n3\n".getBytes("IBM850");
    Run.withInput(file, "ttest - --value Größe --encoding ibm850 --format json".split(" "))
        .assertNumber("/estimate", 2, 0);
    Run.on("x\n1\n", "ttest - --encoding klingon").assertRefused("no encoding \"klingon\"");
    Run.line("anova x.csv --value Gr\uFFFDe").assertRefused("locale");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      g,x/a,1/a,"1,234"        | --value x            | --decimal point or --decimal comma.
      g,x/a,1/a,3.O1/b,2/b,3   | --value x            | add --na 3.O1.
      Report,March/g,x/a,1/b,2 | --value x            | add --skip 1.
      10,20/1,5/2,7/3,9        | --paired             | with --header or --no-header.
      525 504/511 525          | --paired             | add --delimiter space; for one, add --delimiter none.
      x/1/2                    | --sheet 1            | has no --sheet
      x/1/2                    | --header --no-header | contradict
      """)
  void aRefusalNamesTheFlagThatSettlesIt(String file, String flags, String words) {
    Run.on(file.replace('/', '\n'), "ttest - " + flags).assertRefused(words);
  }

  @ParameterizedTest
  @EnumSource(Setting.class)
  void everySettingIsWordedAsAFlagThatExists(Setting setting) {
    assertThat(Catalogue.entries())
        .anyMatch(
            entry ->
                Main.commandLine(entry)
                    .getCommandSpec()
                    .optionsMap()
                    .containsKey(Flags.of(setting)));
  }

  @Test
  void aBadRowOfAPipeIsReportedWithoutTheLibrarysCure() {
    assertThat(Run.on("x\n1\nq\n2\n", "chart - --mean 0 --covariance 1").err())
        .contains("line 3, column \"x\": \"q\" is not a number; skipped.");
  }

  @Test
  void aSecondWorkbookIsReadFromItsOwnFile(@TempDir Path folder) throws IOException {
    Path past = workbook(folder.resolve("past.xls"), "x");
    Path further = workbook(folder.resolve("further.xls"), "z");
    Run.of("chart", past.toString(), "--sheet", "Data", "--calibrate-on", further.toString())
        .assertRefused("the data lack \"x\"");
  }

  @Test
  void theLibraryOfWorkbooksLogsNothing() {
    assertThat(LogManager.getLogger(HSSFWorkbook.class).isFatalEnabled()).isFalse();
  }

  @Test
  void anNaThatStaysAGroupIsFlaggedBeforeTheVerdictAndInARefusal() {
    String data = "\"g\",\"y\"\nEU,1\nEU,2\nNA,4\nNA,6\nAS,9\nAS,7\n";
    assertThat(Run.on(data, "anova -").out())
        .containsSubsequence("Warning: ", "add --na NA", "5% level");
    Run.on(data, "ttest -").assertRefused("2 groups", "add --na NA");
  }

  @Test
  void aFlagsValueMayLookLikeAFlag() {
    Run.on("g,y\na,1\na,2\na,--\nb,5\nb,7\n", "anova - --na=-- --format json")
        .assertNumber("/rows_skipped", 1, 0);
    assertThat(
            Run.on("g,y\na,1\na,2\n-heat,5\n-heat,7\n", "anova - --posthoc dunnett --control -heat")
                .out())
        .contains("a - -heat");
    Run.line("anova {data}/plant-growth.csv --value --group group")
        .assertRefused("--value needs a value");
    assertThat(Run.line("anova --welch -- {data}/plant-growth.csv").status()).isZero();
  }

  @Test
  void aMistypedFlagOrAUsualNameGetsTheNearest() {
    Run.line("anova f.csv --posthok=tukey").assertRefused("Did you mean --posthoc?");
    Run.line("fisher.test").assertRefused("crosstab --exact");
    Run.line("TukeyHSD").assertRefused("anova --posthoc tukey");
    Run.line("t-test").assertRefused("\"ttest\"");
  }

  @ParameterizedTest
  @CsvSource({
    "chart --save b.json, --save-baseline?",
    "ttest --filter a=1, --where?",
    "ttest --log, --transform log?",
    "anova --sqrt, --transform sqrt?",
    "anova --vlaue y, --value?",
    "monitor, chart --baseline"
  })
  void aUsualNameLeadsToTheRightOne(String call, String meant) {
    Run.line(call).assertRefused(meant);
  }

  private static Path workbook(Path path, String column) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(path)) {
      HSSFSheet sheet = book.createSheet("Data");
      sheet.createRow(0).createCell(0).setCellValue(column);
      for (int i = 1; i < 200; i++) {
        sheet.createRow(i).createCell(0).setCellValue(i * i % 17);
      }
      book.write(out);
    }
    return path;
  }
}
