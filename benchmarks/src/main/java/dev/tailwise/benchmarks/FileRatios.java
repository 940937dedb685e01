package dev.tailwise.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Times whole processes: the launcher beside DuckDB on a large file, beside Rscript on a small one,
 * and beside pandas on charts and rank tests. Run it from the project's root, on Linux, with GNU
 * time, Rscript, and pandas and SciPy for /usr/bin/python3.
 */
public final class FileRatios {
  private static final int ROUNDS = 9;
  private static final long ROWS = 10_000_000;

  private record Cost(double seconds, double megabytes) {}

  private FileRatios() {}

  /**
   * Takes "long" to time a file of ten times the rows too, which needs 4 GB of disk; or "charts" to
   * time those alone.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path file = Files.createTempFile("tailwise-", ".csv");
    try {
      charts(file);
      if (List.of(args).contains("charts")) {
        return;
      }
      SimulatedFiles.productionLog(file, ROWS, 8);
      Map<String, List<String>> large = new LinkedHashMap<>();
      large.put(
          "DuckDB",
          List.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-cp",
              "benchmarks/target/classes:benchmarks/target/dependency/duckdb_jdbc.jar",
              DuckDbSummary.class.getName(),
              file.toString()));
      large.put("anova", tailwise("anova", file, "--value weight --group line"));
      large.put("ttest", tailwise("ttest", file, "--value weight --mu 500"));
      large.put("chisq", tailwise("chisq", file, "--value line"));
      large.put(
          "hotelling",
          tailwise("hotelling", file, "--columns weight,length,width --mu 500,120,45"));
      compare(ROWS + " rows, " + Files.size(file) / 1_000_000 + " MB", large, ROUNDS);

      Path small = Path.of("samples/data/plant-growth.csv");
      Map<String, List<String>> start = new LinkedHashMap<>();
      start.put(
          "Rscript",
          List.of("Rscript", "-e", "summary(aov(weight ~ group, read.csv('" + small + "')))"));
      start.put("anova", tailwise("anova", small, "--value weight --group group"));
      compare("30 rows", start, 3 * ROUNDS);

      besidePandas(file);
      postHocTests(file);

      if (List.of(args).contains("long")) {
        SimulatedFiles.productionLog(file, 10 * ROWS, 8);
        large.keySet().retainAll(List.of("DuckDB", "anova"));
        compare(10 * ROWS + " rows", large, 3);
      }
    } finally {
      Files.delete(file);
    }
  }

  /** Runs the commands in turn, round after round, and prints medians beside the first one's. */
  private static void compare(String title, Map<String, List<String>> commands, int rounds)
      throws IOException, InterruptedException {
    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round <= rounds; round++) {
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        Cost cost = run(command.getValue());
        if (round > 0) {
          costs.computeIfAbsent(command.getKey(), name -> new ArrayList<>()).add(cost);
        }
      }
    }
    double peer = median(costs.values().iterator().next(), Cost::seconds);
    System.out.println(title);
    costs.forEach(
        (name, runs) ->
            System.out.printf(
                Locale.ROOT,
                "  %-10s %6.2f s  %4.0f MB  ratio %.2f%n",
                name,
                median(runs, Cost::seconds),
                median(runs, Cost::megabytes),
                median(runs, Cost::seconds) / peer));
  }

  private static double median(List<Cost> runs, ToDoubleFunction<Cost> measure) {
    return runs.stream().mapToDouble(measure).sorted().toArray()[runs.size() / 2];
  }

  /** Every chart of a million rows runs in a heap of 200 MB, beside the peer's plain chart. */
  private static void charts(Path file) throws IOException, InterruptedException {
    Path baseline = Files.createTempFile("tailwise-", ".json");
    try {
      SimulatedFiles.process(file, 1_500, 500);
      compare(
          "1500 × 500",
          pair("pandas", pandas("chart", file, ""), "chart", tailwise("chart", file, "--type t2")),
          ROUNDS);
      SimulatedFiles.process(file, 1_000_000, 3);
      run(tailwise("chart", file, "--force --save-baseline " + baseline));
      Map<String, List<String>> calls = new LinkedHashMap<>();
      calls.put("plain", tailwise("chart", file, "--type t2"));
      calls.put("Phase II", tailwise("chart", file, "--baseline " + baseline));
      calls.put("exclude", tailwise("chart", file, "--exclude 5,77"));
      calls.put("subgroups", tailwise("chart", file, "--subgroup-size 5"));
      calls.put("Shewhart", tailwise("chart", file, "--type individuals --columns v0"));
      calls.put("capability", tailwise("capability", file, "--value v0 --lsl 45 --usl 55"));
      calls.put("calibrate", tailwise("chart", file, "--calibrate --lags 1"));
      Map<String, List<String>> all =
          new LinkedHashMap<>(Map.of("pandas", pandas("chart", file, "")));
      calls.forEach(
          (name, call) ->
              all.put(
                  name,
                  Stream.concat(Stream.of("env", "JAVA_OPTS=-Xmx200m"), call.stream()).toList()));
      compare("1000000 × 3", all, ROUNDS);
    } finally {
      Files.delete(baseline);
    }
  }

  private static void besidePandas(Path file) throws IOException, InterruptedException {
    for (String test : List.of("kruskal", "mannwhitney")) {
      SimulatedFiles.productionLog(file, ROWS / 10, test.equals("kruskal") ? 8 : 2);
      compare(
          ROWS / 10 + " rows",
          pair(
              "pandas",
              pandas(test, file, "weight line"),
              test,
              tailwise(test, file, "--value weight --group line")),
          ROUNDS);
    }
  }

  private static void postHocTests(Path file) throws IOException, InterruptedException {
    String flags = "--value y --group arm --by site --posthoc ";
    for (boolean balanced : List.of(true, false)) {
      SimulatedFiles.trials(file, 500, balanced);
      compare(
          "500 trials, " + (balanced ? "balanced" : "each of its own sizes"),
          pair(
              "tukey",
              tailwise("anova", file, flags + "tukey"),
              "dunnett",
              tailwise("anova", file, flags + "dunnett")),
          3);
    }
  }

  private static Map<String, List<String>> pair(
      String peer, List<String> peersCommand, String name, List<String> command) {
    Map<String, List<String>> both = new LinkedHashMap<>();
    both.put(peer, peersCommand);
    both.put(name, command);
    return both;
  }

  private static List<String> pandas(String command, Path file, String columns) {
    return Stream.concat(
            Stream.of(
                "/usr/bin/python3", "benchmarks/src/main/python/peer.py", command, file.toString()),
            Stream.of(columns.split(" ")))
        .toList();
  }

  private static Cost run(List<String> command) throws IOException, InterruptedException {
    List<String> timed =
        Stream.concat(Stream.of("/usr/bin/time", "-f", "%M"), command.stream()).toList();
    long start = System.nanoTime();
    ProcessBuilder builder =
        new ProcessBuilder(timed).redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder
        .environment()
        .put("TAILWISE_JAR", Path.of("cli/target/tailwise.jar").toAbsolutePath().toString());
    Process process = builder.start();
    List<String> errors =
        new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .toList();
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + errors);
    }
    return new Cost(
        (System.nanoTime() - start) / 1e9,
        Long.parseLong(errors.get(errors.size() - 1)) * 1024 / 1e6);
  }

  private static List<String> tailwise(String command, Path file, String flags) {
    return Stream.concat(
            Stream.of("cli/src/main/dist/bin/tailwise", command, file.toString()),
            Stream.of(flags.split(" ")))
        .toList();
  }
}
