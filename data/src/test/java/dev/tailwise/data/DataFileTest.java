package dev.tailwise.data;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.mean;
import static dev.tailwise.data.Read.sample;
import static dev.tailwise.data.Read.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tailwise.rows.Rows;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.summary.Transform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFileTest {
  private record Reading(String line, double weight) {}

  @Property(seed = "1", tries = 30)
  void aFileAndItsRecordsGiveTheSameValues(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("line,weight\n");
    List<Reading> records = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      String cell = random.nextLong(-999_999_999, 999_999_999) + "e" + random.nextInt(-30, 30);
      records.add(new Reading("L" + random.nextInt(3), Double.parseDouble(cell)));
      text.append(records.get(i).line()).append(',').append(cell).append('\n');
    }
    assertThat(values(Rows.of(records).groups("weight", "line")))
        .isEqualTo(values(file(text.toString()).groups("weight", "line")));
  }

  @Test
  void aPathIsReadAnewAndASettingChangesNoEarlierInstance(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("x.csv");
    DataFile file = DataFile.of(path);
    DataFile large = file.withWhere("x>2");
    Files.writeString(path, "x\n1\n5\n");
    assertThat(mean(large, "x")).isEqualTo(5);
    assertThat(mean(file, "x")).isEqualTo(3);
    Files.writeString(path, "x\n7\n");
    assertThat(mean(file, "x")).isEqualTo(7);
  }

  @Test
  void aStreamShowsItsColumnsAndIsThenReadWholeOnceAndLeftOpen() {
    AtomicBoolean closed = new AtomicBoolean();
    byte[] bytes = ("g,x\n" + "a,1\nb,2\n".repeat(50_000)).getBytes(StandardCharsets.UTF_8);
    InputStream in =
        new ByteArrayInputStream(bytes) {
          @Override
          public void close() {
            closed.set(true);
          }
        };
    DataFile file = DataFile.of(in, "upload");
    assertThat(file.columns()).containsExactly("g", "x");
    assertThat(file.withDropped("g").columns()).containsExactly("x");
    assertThat(file.sample("x").summary().sum()).isEqualByComparingTo("150000");
    assertThat(closed).isFalse();
    assertThatIllegalStateException()
        .isThrownBy(() -> file.withSkip(1).sample("x"))
        .withMessageContainingAll("upload", "only once");
  }

  @Test
  void aSettingThatCannotHoldIsRefusedAtOnce() {
    assertRefused(() -> file("").withSkip(-1), "withSkip cannot be negative");
    assertRefused(() -> file("").withDelimiter("::"), "cannot be a delimiter");
    assertRefused(() -> file("").withDecimalMark(";"), "withDecimalMark must be point or comma");
  }

  @Test
  void aFileThatCannotBeReadKeepsTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(sample("absent.csv")::columns)
        .withCauseInstanceOf(NoSuchFileException.class);
    assertRefused(() -> file("g,x\n").groups("x", "g"), "f has no rows");
    assertRefused(file("x\n1\n").withSheet("1")::columns, "has no withSheet");
  }

  @Test
  void theScanTellsOfItsScaleAndOfTheOrdersThatWereGiven() {
    try (Scan scan =
        Scan.of(sample("cars.csv").withLevels("cyl=8,4").withTransform(Transform.LOG))) {
      Column mpg = scan.header().find("MPG");
      assertThat(mpg.numeric()).isTrue();
      assertThat(
              scan.read(() -> new Samples(new Layout.Stacked(mpg, null, null), Keep.NOTHING))
                  .count())
          .isEqualTo(25);
      assertThat(scan.transform()).contains(Transform.LOG);
      assertThat(scan.orderedColumns()).containsExactly("cyl");
    }
  }
}
