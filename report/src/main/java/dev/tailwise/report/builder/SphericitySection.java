package dev.tailwise.report.builder;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.Sphericity;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The corrections for sphericity, as values for data formats and as a table for people. */
final class SphericitySection {
  private static final Value NO_TEST =
      named(
          "statistic",
          Value.EMPTY,
          "df",
          new Value.Sequence(List.of(Value.EMPTY)),
          "p_value",
          new Value.Absent(Value.probability(PValue.of(1))));

  private SphericitySection() {}

  /** Adds each effect's corrections to a table, in the shape of the top-level key. */
  static Table<AnovaRow> addColumn(Table<AnovaRow> table, Sphericity typical) {
    return table.column(
        "sphericity",
        null,
        row ->
            row.sphericity()
                .map(SphericitySection::value)
                .orElseGet(() -> new Value.Absent(value(typical))));
  }

  /**
   * Adds the table of the effects that have more than one contrast within subjects, and for a
   * single factor the top-level key.
   */
  static void add(Document report, LinearModelResult result, boolean ofOneFactor) {
    List<AnovaRow> effects = result.effects();
    effects.stream()
        .flatMap(effect -> effect.sphericity().stream())
        .filter(own -> ofOneFactor)
        .forEach(own -> addOfOneFactor(report, own));
    List<Map.Entry<String, Sphericity>> lines =
        effects.stream()
            .flatMap(
                effect -> effect.sphericity().map(own -> Map.entry(effect.source(), own)).stream())
            .filter(line -> line.getValue().contrastCount() > 1)
            .toList();
    if (!lines.isEmpty()) {
      report.table(
          Table.forPeople(lines)
              .withCaption(
                  "Sphericity, with the corrections of Greenhouse–Geisser (GG) and Huynh–Feldt (HF)")
              .column(null, "Source", line -> Value.text(line.getKey()))
              .column(
                  null,
                  "Mauchly's p",
                  line ->
                      line.getValue()
                          .mauchly()
                          .map(test -> Value.probability(test.pValue()))
                          .orElse(Value.EMPTY))
              .column(
                  null,
                  "GG ε",
                  line -> Value.fixed(line.getValue().greenhouseGeisser().epsilon(), 3))
              .column(
                  null,
                  "GG p",
                  line -> Value.probability(line.getValue().greenhouseGeisser().pValue()))
              .column(null, "HF ε", line -> Value.fixed(line.getValue().huynhFeldt().epsilon(), 3))
              .column(
                  null, "HF p", line -> Value.probability(line.getValue().huynhFeldt().pValue())));
    }
  }

  private static void addOfOneFactor(Document report, Sphericity sphericity) {
    addCorrection(report, "sphericity.greenhouse_geisser.", sphericity.greenhouseGeisser());
    addCorrection(report, "sphericity.huynh_feldt.", sphericity.huynhFeldt());
    sphericity
        .mauchly()
        .ifPresentOrElse(
            test -> report.testData("sphericity.mauchly", test),
            () -> report.data("sphericity.mauchly", Value.EMPTY));
  }

  private static void addCorrection(Document report, String prefix, Sphericity.Correction test) {
    report
        .data(prefix + "epsilon", Value.number(test.epsilon()))
        .data(prefix + "df", Document.degreesOfFreedom(test))
        .data(prefix + "p_value", Value.probability(test.pValue()));
  }

  private static Value value(Sphericity sphericity) {
    return named(
        "greenhouse_geisser",
        value(sphericity.greenhouseGeisser()),
        "huynh_feldt",
        value(sphericity.huynhFeldt()),
        "mauchly",
        sphericity
            .mauchly()
            .map(test -> test("statistic", test.statistic(), test))
            .orElse(new Value.Absent(NO_TEST)));
  }

  private static Value value(Sphericity.Correction test) {
    return test("epsilon", test.epsilon(), test);
  }

  private static Value test(String key, double number, TestResult test) {
    return named(
        key,
        Value.number(number),
        "df",
        Document.degreesOfFreedom(test),
        "p_value",
        Value.probability(test.pValue()));
  }

  private static Value named(String a, Value first, String b, Value second, String c, Value third) {
    Map<String, Value> values = new LinkedHashMap<>();
    values.put(a, first);
    values.put(b, second);
    values.put(c, third);
    return new Value.Named(values);
  }
}
