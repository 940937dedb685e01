package dev.tailwise.data.table;

import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.values;
import static dev.tailwise.data.Read.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.DataFile;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.choice.FileSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SummaryRowsTest {
  /** Column a has the mean 4, the SD 2.160 and the SE 1.080; b has 20, 10 and 5.774. */
  private static final String WIDE = "id,a,b\nm1,2,10\nm2,3,30\nm3,4,20\nm4,7,\n";

  private static final String GROUPS = "{a=[2, 3, 4, 7], b=[10, 30, 20]}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mean,4,20", "\nMean,4.00,20.00\nSEM,1.08,5.77", ",,\nn,4,3\nSD,2.2,10\nMin,2,10\nMax,7,30",
            "Total:,16,60",
        "Median,3.5,20\nCV (%),54.0,50.0", "Mean,4,20\nCV,54%,50%",
            "Mittelwert,4,20\nÉcart-type,2.16,10", "合計,16,60",
        "Grand Total,16,60", "Mean ± SD,4.0 ± 2.2,20 ± 10", "Std. Dev.,2.16,"
      })
  void closingSummariesAreLeftOutAndNamed(String closing) {
    assertThat(values(file(WIDE + closing).columnGroups("a", "b"))).isEqualTo(GROUPS);
    assertThat(warnings(file(WIDE + closing), f -> f.columnGroups("a", "b")))
        .startsWith("Left out")
        .doesNotContain("read as data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Mean,5,22",
        "\n,4.00,20.00\n,2.16,10.00",
        "All,16,60",
        "Mean,4,20\n95% CI,3.44,24.8"
      })
  void aSuspectIsReadAndItsAdviceWorks(String closing) {
    String warning = warnings(file(WIDE + closing), f -> f.columnGroups("a", "b"));
    assertThat(warning).contains("read as data", "withWhere(\"");
    String test = warning.split("withWhere\\(\"", -1)[1].split("\"", -1)[0];
    assertThat(values(file(WIDE + closing).withWhere(test).columnGroups("a", "b")))
        .isEqualTo(GROUPS);
    assertThat(warnings(file(WIDE + closing).withWhere(test), f -> f.columnGroups("a", "b")))
        .doesNotContain("read as data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g,id,y\na,1,1\na,2,3\na,Mean,2\nb,3,5\nb,4,9\nb,Mean,7",
        "g,id,y\na,1,1\na,2,3\nb,3,5\nb,4,9\na,Mean,2\nb,Mean,7",
        "g,y\na,1\na,3\nMean,2\nSD,1.41\n\nb,5\nb,9\nMean,7\nSD,2.83",
        "g,y\na,1\na,3\na Total,4\nb,5\nb,9\nb Total,14\nGrand Total,18",
        "g;y;\na;1,0\na;3,0\nb;5,0\nb;9,0\n;4,5;Mittelwert"
      })
  void subtotalsAreLeftOut(String text) {
    assertThat(values(file(text).groups("y", "g"))).isEqualTo("{a=[1, 3], b=[5, 9]}");
  }

  @Test
  void aGroupWithTheNameOfASummaryIsData() {
    String text = "g,y\nKind,2\nKind,4\nKind,3\nMean,3\nMean,3\nMean,5\n";
    assertThat(values(file(text).groups("y", "g"))).isEqualTo("{Kind=[2, 4, 3], Mean=[3, 3, 5]}");
    assertThat(warnings(file(text), f -> f.groups("y", "g"))).isEmpty();
    assertThat(warnings(file("who,y\nAda,2\nBo,4\nMax,4\nCy,3\n"), f -> f.sample("y"))).isEmpty();
  }

  @Test
  void aChoiceThatNamesASummaryKeepsIt() {
    assertThat(file(WIDE + "Mean,4,20").withWhere("id=m1,Mean").sample("a").summary().mean())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {298, 299, 300, 1500, 5000, 49_000})
  void aLongFileIsSummedFromItsFirstRow(int rows) {
    StringBuilder text = new StringBuilder("id,y\n");
    for (int i = 1; i <= rows; i++) {
      text.append("sample").append(i).append(',').append(i).append('\n');
    }
    text.append("\nTotal,").append(rows * (rows + 1L) / 2).append("\nn,").append(rows);
    assertThat(file(text.toString()).sample("y").summary().count()).isEqualTo(rows);
  }

  @Test
  void aLiveRowIsNotHeldBack() {
    byte[] arrived = (WIDE + "Max,5,22\n").getBytes(StandardCharsets.UTF_8);
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("waited for more");
          }
        };
    DataFile live =
        DataFile.of(new SequenceInputStream(new ByteArrayInputStream(arrived), waiting), "f");
    try (FileScan scan = FileSource.of(live).open(ReadMode.LIVE, Tap.NONE)) {
      List<Long> lines = new ArrayList<>();
      while (scan.table().isReady()) {
        scan.next(row -> lines.add(row.line()));
      }
      assertThat(lines).containsExactly(2L, 3L, 4L, 5L, 6L);
    }
  }

  @Test
  void cleanTablesAreSeldomSuspected() {
    Random random = new Random(1);
    int trials = 2000;
    int warned = 0;
    for (int trial = 0; trial < trials; trial++) {
      StringBuilder text = new StringBuilder(trial % 2 == 0 ? "a\n" : "a,b\n");
      String cell = "%." + random.nextInt(4) + "f";
      for (int rows = 5 + random.nextInt(30); rows > 0; rows--) {
        text.append(
                String.format(
                    Locale.ROOT,
                    trial % 2 == 0 ? cell : cell + "," + cell,
                    10 + 2 * random.nextGaussian(),
                    10 + 2 * random.nextGaussian()))
            .append('\n');
      }
      warned +=
          warnings(file(text.toString()).withDelimiter("comma"), f -> f.sample("a"))
                  .contains("summar")
              ? 1
              : 0;
    }
    assertThat(warned).isLessThan(trials / 200);
  }
}
