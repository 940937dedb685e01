package dev.tailwise.inference.anova;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.TestResult;
import dev.tailwise.rows.Rows;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Every way to write one design gives the same findings, whatever the order of the rows and
 * columns, and whatever the labels.
 */
class SpellingsTest {
  /** One simulated subject, whose later values spread more so that sphericity often fails. */
  private record Subject(int number, int group, double covariate, double[] values) {}

  /** Simulated data under labels that the seed chooses. */
  private static final class Study {
    final Random random;
    final List<Subject> subjects = new ArrayList<>();
    final List<String> groups;
    final List<String> times;

    Study(long seed, long labels, boolean balanced) {
      Random data = new Random(seed);
      random = new Random(labels);
      groups = labels("g", 2 + data.nextInt(2));
      times = labels("t", 2 + data.nextInt(3));
      double fanning = 3 * data.nextDouble();
      for (int group = 0; group < groups.size(); group++) {
        for (int left = balanced ? 5 : 4 + data.nextInt(4); left > 0; left--) {
          double level = data.nextGaussian();
          double slope = fanning * data.nextGaussian();
          double shift = group;
          double[] values =
              IntStream.range(0, times.size())
                  .mapToDouble(
                      time -> round(level + shift + (0.5 + slope) * time + data.nextGaussian()))
                  .toArray();
          subjects.add(
              new Subject(subjects.size(), group, round(10 + level + data.nextGaussian()), values));
        }
      }
    }

    Rows longRows() {
      List<Map<String, Object>> rows = new ArrayList<>();
      for (Subject subject : subjects) {
        for (int time = 0; time < times.size(); time++) {
          Map<String, Object> row = cells(subject);
          row.put("time", times.get(time));
          row.put("y", subject.values()[time]);
          rows.add(row);
        }
      }
      return shuffled(rows);
    }

    Rows wideRows() {
      List<Map<String, Object>> rows = new ArrayList<>();
      for (Subject subject : subjects) {
        Map<String, Object> row = cells(subject);
        IntStream.range(0, times.size())
            .forEach(time -> row.put(times.get(time), subject.values()[time]));
        rows.add(row);
      }
      return shuffled(rows);
    }

    /** Each subject's first value, in a column for its group. */
    Rows columnRows() {
      return shuffled(
          subjects.stream()
              .map(
                  subject ->
                      Map.<String, Object>of(groups.get(subject.group()), subject.values()[0]))
              .toList());
    }

    private Map<String, Object> cells(Subject subject) {
      return new HashMap<>(
          Map.of(
              "id",
              "s" + subject.number(),
              "arm",
              groups.get(subject.group()),
              "x",
              subject.covariate()));
    }

    private Rows shuffled(List<Map<String, Object>> rows) {
      List<String> columns =
          new ArrayList<>(
              new TreeSet<>(rows.stream().flatMap(row -> row.keySet().stream()).toList()));
      Collections.shuffle(columns, random);
      List<Map<String, Object>> ordered = new ArrayList<>();
      for (Map<String, Object> row : rows) {
        Map<String, Object> cells = new LinkedHashMap<>();
        columns.forEach(column -> cells.put(column, row.get(column)));
        ordered.add(cells);
      }
      Collections.shuffle(ordered, random);
      return Rows.ofMaps(ordered);
    }

    private List<String> labels(String start, int count) {
      List<String> letters = new ArrayList<>(List.of("k", "b", "x", "m", "e", "q"));
      Collections.shuffle(letters, random);
      return letters.stream().limit(count).map(letter -> start + letter).toList();
    }

    private static double round(double value) {
      return Math.rint(100 * value) / 100;
    }
  }

  @Property(tries = 25, seed = "24")
  void aMixedDesign(@ForAll long seed, @ForAll boolean adjusted, @ForAll boolean typeThree) {
    FactorialAnova.SumsOfSquares type =
        typeThree ? FactorialAnova.SumsOfSquares.TYPE_III : FactorialAnova.SumsOfSquares.TYPE_II;
    String[] x = adjusted ? new String[] {"x"} : new String[0];
    String between = adjusted ? "(x + arm)" : "arm";
    assertAgree(
        seed,
        typeThree,
        List.of(
            study ->
                Design.of("y")
                    .between("arm")
                    .within("time")
                    .subject("id")
                    .covariates(x)
                    .withSumsOfSquares(type)
                    .fit(study.longRows()),
            study ->
                Design.of("y")
                    .factors("time", "arm")
                    .subject("id")
                    .covariates(x)
                    .withSumsOfSquares(type)
                    .fit(study.longRows()),
            study ->
                Design.ofColumns(study.times.toArray(String[]::new))
                    .within("time")
                    .between("arm")
                    .covariates(x)
                    .withSumsOfSquares(type)
                    .fit(study.wideRows()),
            study ->
                Design.ofColumns()
                    .within("time", study.times)
                    .between("arm")
                    .covariates(x)
                    .withSumsOfSquares(type)
                    .fit(study.wideRows()),
            study ->
                Design.ofFormula("y ~ " + between + " * time + Error(id)")
                    .withSumsOfSquares(type)
                    .fit(study.longRows()),
            study ->
                Design.ofFormula("y ~ time * " + between + " + Error(id / time)")
                    .withSumsOfSquares(type)
                    .fit(study.longRows())));
  }

  @Property(tries = 25, seed = "24")
  void repeatedMeasures(@ForAll long seed) {
    assertAgree(
        seed,
        false,
        List.of(
            study -> Design.of("y").within("time").subject("id").fit(study.longRows()),
            study ->
                Design.ofColumns(study.times.toArray(String[]::new))
                    .within("time")
                    .fit(study.wideRows()),
            study -> Design.ofFormula("y ~ time + Error(id)").fit(study.longRows()),
            study ->
                RepeatedMeasuresAnova.test(study.longRows().repeatedMeasures("y", "time", "id"))));
  }

  @Property(tries = 25, seed = "24")
  void crossedFactors(@ForAll long seed) {
    assertAgree(
        seed,
        false,
        List.of(
            study -> Design.of("y").between("arm", "time").fit(study.longRows()),
            study -> Design.ofFormula("y ~ time * arm").fit(study.longRows()),
            study ->
                FactorialAnova.of("arm", "time")
                    .test(study.longRows().groups("y", "arm", "time"))));
  }

  @Property(tries = 25, seed = "24")
  void aCovariate(@ForAll long seed) {
    assertAgree(
        seed,
        false,
        List.of(
            study ->
                Design.of(study.times.get(0)).between("arm").covariates("x").fit(study.wideRows()),
            study -> Design.ofFormula(study.times.get(0) + " ~ arm + x").fit(study.wideRows())));
  }

  @Property(tries = 25, seed = "24")
  void oneFactor(@ForAll long seed) {
    assertAgree(
        seed,
        false,
        List.of(
            study -> Design.of(study.times.get(0)).between("arm").fit(study.wideRows()),
            study -> Design.ofFormula(study.times.get(0) + " ~ arm").fit(study.wideRows()),
            study -> Design.ofColumns(study.groups.toArray(String[]::new)).fit(study.columnRows()),
            study -> OneWayAnova.test(study.wideRows().groups(study.times.get(0), "arm"))));
  }

  private static void assertAgree(
      long seed, boolean balanced, List<Function<Study, TestResult>> spellings) {
    List<Map<String, String>> found = new ArrayList<>();
    for (Function<Study, TestResult> spelling : spellings) {
      Study study = new Study(seed, seed + found.size() + 1, balanced);
      found.add(summary(spelling.apply(study), study));
    }
    assertThat(found.get(0)).hasSizeGreaterThan(1);
    assertThat(found).containsOnly(found.get(0));
  }

  /** Returns what was found, without the labels, and which of the checks had something to say. */
  private static Map<String, String> summary(TestResult result, Study study) {
    Map<String, String> summary = new TreeMap<>();
    for (Finding finding : result.findings()) {
      Quantity f = finding.evidence().statistics().get(0);
      summary.put(
          result.findings().size() == 1 ? "effect" : new TreeSet<>(finding.variables()).toString(),
          Stream.of(
                  DoubleStream.concat(
                          DoubleStream.of(
                              f.value(), finding.pValue().value(), finding.sizes().get(0).value()),
                          Arrays.stream(f.degreesOfFreedom()))
                      .mapToObj(value -> Digits.significant(value, 9))
                      .toList(),
                  finding.evidence().corrections(),
                  finding.caveats(),
                  finding.count(),
                  higher(finding, study))
              .map(Object::toString)
              .collect(Collectors.joining(" ")));
    }
    summary.put(
        "checks",
        Stream.of("phericity", "variances look", "look normal", "slopes differ")
            .filter(word -> result.notes().stream().anyMatch(note -> note.text().contains(word)))
            .toList()
            .toString());
    return summary;
  }

  /** Returns the position of the level that a finding calls the higher. */
  private static int higher(Finding finding, Study study) {
    String direction = finding.direction(0.05).orElse("");
    List<String> labels = Stream.concat(study.groups.stream(), study.times.stream()).toList();
    List<String> named = Stream.of(direction.split(" ")).filter(labels::contains).toList();
    return named.isEmpty() ? -1 : labels.indexOf(named.get(direction.contains("less") ? 1 : 0));
  }
}
