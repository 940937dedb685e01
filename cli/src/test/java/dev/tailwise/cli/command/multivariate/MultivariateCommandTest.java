package dev.tailwise.cli.command.multivariate;

import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are R 4.2's, from manova or from the textbook formulas. */
class MultivariateCommandTest {
  private static String irisRows(int from, int to) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("../samples/data/iris.csv"));
    return lines.get(0) + "\n" + String.join("\n", lines.subList(from, to + 1));
  }

  @Test
  void oneSampleAndPairedAgreeWithR() throws IOException {
    Run.line("hotelling {data}/iris-two.csv --mu 6.2,2.9,4.9,1.7 --format json")
        .assertNumber("/statistic", 4.66082702229311, 1e-12)
        .assertNumber("/p_value", 0.347075038374134, 1e-12);
    Run.on(irisRows(1, 50), "hotelling - --paired --mu 3.5,3.2 --format json")
        .assertNumber("/statistic", 2.255364716040412, 1e-12);
  }

  @Test
  void twoSamplesAgreeWithR() throws IOException {
    Run.on(irisRows(51, 120), "hotelling - --format json")
        .assertNumber("/variables/0/conf_int/0", -1.125398554392898, 1e-13)
        .assertNumber("/box_m/statistic", 24.36029437238173, 1e-12);
    Run.on(irisRows(51, 120), "hotelling - --unequal-covariance --format json")
        .assertNumber("/statistic", 244.4563888579496, 1e-13)
        .assertNumber("/df/1", 27.38734137957136, 1e-13)
        .assertNumber("/p_value", 1.055290174893154e-12, 1e-11);
  }

  @ParameterizedTest
  @CsvSource({
    "pillai, 1.191898825041476, 53.46648878461424, 290",
    "wilks, 0.0234386306508782, 199.1453435400849, 288",
    "hotelling-lawley, 32.47732024090099, 580.5320993061051, 286",
    "roy, 32.1919291982779, 1166.957433437574, 145"
  })
  void manovaAgreesWithRAndForTwoGroupsWithHotelling(String name, double value, double f, int df) {
    Run.line("manova {data}/iris.csv --format json --statistic " + name)
        .assertNumber("/statistic", value, 1e-13)
        .assertNumber("/f", f, 1e-13)
        .assertNumber("/df/1", df, 0);
    Run.line("manova {data}/iris-two.csv --format json --statistic " + name)
        .assertNumber("/f", 86.1475862089546, 1e-13)
        .assertNumber("/p_value", 9.53987626478101e-31, 1e-11);
  }

  @Test
  void unusableColumnsAreRefusedByName() {
    String data =
        "net,tare,other,gross,same\n1,2,7,3,5\n2,2.5,1,4.5,5\n4,1,2,5,5\n0,3,9,3,5\n7,7,4,14,5\n";
    Run dependent = Run.on(data, "hotelling - --columns net,tare,other,gross --mu 0,0,0,0");
    dependent.assertRefused("\"net\", \"tare\", \"gross\" are linearly dependent");
    Run.on(data, "hotelling - --columns net,same --mu 0,0").assertRefused("\"same\" is constant");
    Run.on(data, "hotelling - --mu 0,0,0,0,0").assertRefused("too few rows", "at least 6");
    Run.line("hotelling {data}/iris.csv").assertRefused("manova");
  }
}
