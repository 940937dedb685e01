package dev.tailwise.cli.command.anova;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those of R 4.2 with car and multcomp. */
class DesignsCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cyl,am --ss 1         | 0 | 2 | 824.784590097403",
        "cyl,am                | 0 | 2 | 456.400921280231",
        "cyl,am --ss 3         | 0 | 2 | 410.463892195767",
        "cyl,gear --ss 1       | 2 | 3 | 23.8907427536232",
        "cyl,am,vs             | 1 | 1 | 38.3212247191011",
        "cyl,gear,am --additive | 1 | 2 | 6.73720765509535"
      })
  void sumsOfSquaresAgreeWithR(String flags, int row, int df, double sumOfSquares) {
    Run.line("anova {data}/cars.csv --format json --value mpg --group " + flags)
        .assertNumber("/table/" + row + "/df", df, 0)
        .assertNumber("/table/" + row + "/ss", sumOfSquares, 1e-13);
  }

  @Test
  void anEmptyCellIsNamed() {
    String call = "anova {data}/cars.csv --value mpg --group cyl,gear";
    Run.line(call + " --ss 3").assertRefused("cyl = 8, gear = 4", "--ss 2");
    Run.line(call + " --posthoc tukey").assertRefused("cyl = 8, gear = 4", "additive");
    assertThat(Run.line(call).out()).contains("Warning: The cell cyl = 8, gear = 4 is empty");
  }

  @Test
  void unbalancedBlocksAreComparedByLeastSquaresMeans() {
    Run.line(
            "anova {data}/cars.csv --value mpg --group am,cyl --additive --posthoc tukey --factor cyl --format json")
        .assertNumber("/comparisons/2/difference", 10.067559523809527, 1e-14)
        .assertNumber("/comparisons/2/statistic", 6.933187396381013, 1e-13);
  }

  @Test
  void cellSummariesStandForTheirRows() {
    // Means 0, 2, 4, 10 on two each: the interaction is 2·4·1², and MSE is 4.
    Run.on(
            "a,b,n,mean,sd\nx,u,2,0,2\nx,v,2,2,2\ny,u,2,4,2\ny,v,2,10,2\n",
            "anova - --summary --group a,b --format json")
        .assertNumber("/table/2/f", 2, 0);
  }

  @Test
  void withoutReplicationTheInteractionIsTheResidual() {
    Run run =
        Run.line("anova {data}/indomethacin.csv --value conc --group time,Subject --format json");
    run.assertNumber("/table/0/f", 105.90993930015713, 1e-15).assertNumber("/table/2/df", 50, 0);
    assertThat(run.json().at("/warnings/0").asText()).contains("time:Subject");
  }

  @Test
  void repeatedMeasuresAgreeWithR() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("../samples/data/iris.csv"));
    String setosa =
        IntStream.rangeClosed(0, 50)
            .mapToObj(i -> lines.get(i) + ",s" + i)
            .collect(Collectors.joining("\n"));
    Run.on(
            setosa,
            "anova - --subject s0 --columns Sepal.Length,Sepal.Width,Petal.Length,Petal.Width --format json")
        .assertNumber("/p_value", 9.1928647232922e-143, 1e-11)
        .assertNumber("/sphericity/greenhouse_geisser/p_value", 2.548777872773466e-90, 1e-11)
        .assertNumber("/sphericity/huynh_feldt/epsilon", 0.6496440699789504, 1e-14)
        .assertNumber("/sphericity/mauchly/statistic", 0.3727802506586537, 1e-14)
        // R's second-order term has 3k where Box's has 3(k − 1).
        .assertNumber("/sphericity/mauchly/p_value", 5.521593539494372e-09, 1e-3);
  }

  @Test
  void anIncompleteSubjectIsDroppedAndARepeatedCellRefused() {
    String data = "s,t,v\np,a,1\np,b,2\nq,b,4\nq,a,1\nr,a,9\n";
    String call = "anova - --value v --group t --subject s --format json";
    Run run =
        Run.on(data, call).assertNumber("/statistic", 4, 0).assertNumber("/subjects_dropped", 1, 0);
    assertThat(run.json().at("/warnings/0").asText()).contains("\"r\"");
    Run.on(data + "p,a,3\n", call).assertRefused("\"p\"", "\"a\"", "more than one");
  }
}
