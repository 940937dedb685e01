package dev.tailwise.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.samples.manual.Page;
import dev.tailwise.samples.manual.Snippet;
import dev.tailwise.samples.surface.LibrarySurface;
import dev.tailwise.samples.surface.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** Spark's default settings, in local mode. */
class JavaSerializerTest extends SparkContract {
  @Override
  SparkSession start(SparkSession.Builder settings, Path folder) {
    return settings.master("local[2]").getOrCreate();
  }

  @Override
  IntStream partitions() {
    return IntStream.of(1, 7, 64);
  }

  @Test
  @EnabledForJreRange(
      max = JRE.JAVA_22,
      disabledReason = "Spark reads files through Hadoop 3.4.2, which cannot run on later JDKs")
  void theManualsPageRuns(@TempDir Path folder) throws Exception {
    for (String code : Page.named("spark.md").blocks("java")) {
      Snippet snippet =
          new Snippet(
              code.replace("\"samples/", "\"../samples/"),
              List.of("dev.tailwise.spark", "org.apache.spark.sql"));
      assertThat(snippet.run(folder)).matches(snippet.expected());
    }
  }

  @Test
  void theModuleKeepsWhatItPromised() throws IOException {
    Listing.assertKept(
        "spark.txt",
        Stream.of(Aggregate.class, SparkSummaries.class, SparkCharts.class)
            .flatMap(type -> LibrarySurface.ofType(type).stream())
            .toList());
  }
}
