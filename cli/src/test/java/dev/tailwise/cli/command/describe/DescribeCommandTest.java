package dev.tailwise.cli.command.describe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescribeCommandTest {
  @Test
  void theNumbersOfEachGroupAreThoseOfR() {
    // R: with(mtcars, tapply(mpg, cyl, function(x) c(mean(x), sd(x), quantile(x))))
    Run.line("describe {data}/cars.csv --value mpg --group cyl --levels 4,8 --format json")
        .assertNumber("/groups/0/mean", 26.6636363636364, 1e-13)
        .assertNumber("/groups/0/sd", 4.50982765242148, 1e-13)
        .assertNumber("/groups/1/quartiles/1", 16.25, 0)
        .assertNumber("/groups/1/median", 15.2, 0);
  }

  @Test
  void itShowsHowTheFileWasReadAndWhatEachColumnHolds() {
    String rows =
        IntStream.rangeClosed(1, 9)
            .mapToObj(
                i ->
                    i
                        + ";2026-03-0"
                        + i
                        + ";"
                        + "ab".charAt(i % 2)
                        + ";"
                        + i % 2
                        + ";"
                        + (i == 4 ? "n.d." : i == 5 ? "" : i * i + ",5")
                        + ";")
            .collect(Collectors.joining("\n"));
    JsonNode json =
        Run.on("Report\n\nno;day;arm;dose;y;remark\n" + rows, "describe - --format json").json();
    assertThat(json.get("format").toString())
        .isEqualTo("{\"delimiter\":\"semicolon\",\"decimal\":\"comma\",\"header_line\":3}");
    assertThat(json.findValuesAsText("kind"))
        .containsExactly("identifier", "timestamp", "label", "code", "number", "empty");
    assertThat(json.at("/columns/4/missing").asInt()).isEqualTo(1);
    assertThat(json.get("warnings").toString()).contains("add --na n.d.");
  }

  @Test
  void aColumnHasOneCountOfItsNumbers() {
    String data = "age\n10\n25\n90+\n30\nNA\n";
    Run.on(data, "describe - --format json")
        .assertNumber("/columns/0/n", 3, 0)
        .assertNumber("/variables/0/n", 3, 0)
        .assertNumber("/columns/0/missing", 1, 0);
    assertThat(Run.on(data, "describe -").out()).contains("Not numbers");
  }

  @Test
  void aColumnOfTwoValuesIsNotSuggestedAsTheMeasurement() {
    assertThat(Run.on("arm,y\n0,1.5\n1,2.5\n0,2\n1,4\n", "describe -").out())
        .contains("--value y --group arm")
        .doesNotContain("--value arm");
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theCommandsThatItSuggestsRun(Path file) {
    JsonNode commands =
        Run.of("describe", file.toString(), "--format", "json").json().get("commands");
    assertThat(commands).isNotEmpty();
    commands.forEach(
        command -> {
          Run run = Run.line(command.asText().substring("tailwise ".length()));
          assertThat(run.status()).as("%s: %s", command, run.err()).isZero();
        });
  }

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../samples/data"))) {
      return files.filter(file -> file.toString().endsWith(".csv")).sorted().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"describe -", "describe - --group lot"})
  void codesThatAreTheSameNumberGetAWarning(String call) {
    assertThat(Run.on("lot,y\n1.1,1\n1.10,2\n1.1,3\n1.10,5\n1.2,8\n1.2,9\n", call).out())
        .containsOnlyOnce("\"1.1\", \"1.10\" are the same number");
  }

  @Test
  void measurementsMayBeWrittenInAnyWay() {
    assertThat(Run.on("y\n1\n1.0\n2\n3\n4\n", "describe -").out()).doesNotContain("Warning");
  }

  @Test
  void anIdentifierGetsNoWarningButAColumnOfThatNameDoes() {
    assertThat(Run.on("id,identifier\n1,a\n2,A\n3,a\n4,b\n5,b\n", "describe -").out())
        .contains("differ only in letter case")
        .doesNotContain("looks like an identifier");
  }
}
