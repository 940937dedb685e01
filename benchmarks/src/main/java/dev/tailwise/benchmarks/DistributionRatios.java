package dev.tailwise.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link DistributionBenchmark} and prints a Markdown table of medians over forks. The
 * libraries take turns, so a change in the machine's load touches them alike.
 */
public final class DistributionRatios {
  private DistributionRatios() {}

  private record Case(Library library, boolean large) {}

  /** Takes the number of forks (3 by default), then the families to time (all by default). */
  public static void main(String[] args) throws RunnerException {
    List<Family> families = new ArrayList<>();
    int forks = 3;
    for (String arg : args) {
      if (arg.matches("[1-9][0-9]?")) {
        forks = Integer.parseInt(arg);
      } else if (Arrays.stream(Family.values()).anyMatch(family -> family.name().equals(arg))) {
        families.add(Family.valueOf(arg));
      } else {
        System.err.println("usage: DistributionRatios [FORKS] " + Arrays.toString(Family.values()));
        System.exit(2);
      }
    }
    System.out.println(
        "| Call | Tailwise, ns | Commons Statistics, ns | JDistlib, ns | Tailwise / faster peer | Large df / small df | Bytes allocated |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (String method : List.of("sf", "upperQuantile")) {
      for (Family family : families.isEmpty() ? List.of(Family.values()) : families) {
        System.out.println(row(method, family, forks));
      }
    }
  }

  private static String row(String method, Family family, int forks) throws RunnerException {
    Case ours = new Case(Library.TAILWISE, false);
    Case commons = new Case(Library.COMMONS_STATISTICS, false);
    Case jdistlib = new Case(Library.JDISTLIB, false);
    Case large = new Case(Library.TAILWISE, true);
    List<Case> cases = new ArrayList<>(List.of(ours, commons, jdistlib, large));
    if (family == Family.NORMAL) {
      cases.remove(large);
    } else if (family == Family.RANGE) {
      cases.remove(commons);
    }
    Map<Case, List<RunResult>> runs = new HashMap<>();
    for (int fork = 0; fork < forks; fork++) {
      for (Case c : cases) {
        runs.computeIfAbsent(c, key -> new ArrayList<>()).add(run(method, family, c));
      }
    }
    ToDoubleFunction<Case> time =
        c -> median(runs.getOrDefault(c, List.of()), run -> run.getPrimaryResult().getScore());
    double own = time.applyAsDouble(ours);
    double fasterPeer =
        Math.min(
            time.applyAsDouble(jdistlib),
            time.applyAsDouble(cases.contains(commons) ? commons : jdistlib));
    return "| %s `%s` | %s | %s | %s | %s | %s | %s |"
        .formatted(
            family.name().toLowerCase(Locale.ROOT).replace('_', ' '),
            method,
            cell("%.0f", own),
            cell("%.0f", time.applyAsDouble(commons)),
            cell("%.0f", time.applyAsDouble(jdistlib)),
            cell("%.2f", own / fasterPeer),
            cell("%.1f", time.applyAsDouble(large) / own),
            cell(
                "%.0f",
                median(runs.getOrDefault(ours, List.of()), DistributionRatios::bytesPerCall)));
  }

  private static RunResult run(String method, Family family, Case c) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(DistributionBenchmark.class.getName() + "." + method + "$")
                .param("family", family.name())
                .param("library", c.library().name())
                .param("large", String.valueOf(c.large()))
                .forks(1)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle();
  }

  private static double bytesPerCall(RunResult run) {
    var bytes = run.getSecondaryResults().get("gc.alloc.rate.norm");
    return bytes == null ? Double.NaN : bytes.getScore();
  }

  private static double median(List<RunResult> runs, ToDoubleFunction<RunResult> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static String cell(String format, double value) {
    return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, format, value);
  }
}
