package dev.tailwise.report.builder;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Several tests together: labels their documents, adjusts their p-values, and sums them up. */
public final class BatchBuilder {
  /**
   * One test.
   *
   * @param adjusted the adjusted p-value of the result, which data formats give
   * @param adjustedVerdict that of the verdict, which people see
   */
  private record Entry(
      String name, Document report, Optional<PValue> adjusted, Optional<PValue> adjustedVerdict) {
    Optional<PValue> pValue() {
      return report.result().map(TestResult::pValue);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Options options;

  public BatchBuilder(Options options) {
    this.options = options;
  }

  /** Adds a test's document, and returns it. */
  public Document add(String name, Document report) {
    entries.add(new Entry(name, report.asAnalysis(name), Optional.empty(), Optional.empty()));
    return report;
  }

  /** Adds a test that was refused, and returns the document that takes its place. */
  public Document addRefused(String name, String cause, String cure) {
    return add(
        name,
        Document.titled("")
            .identify("error", Value.text(cause))
            .withVerdict("Not tested: " + cause + ".")
            .note(cure));
  }

  /** Returns whether any test was run. */
  public boolean hasResult() {
    return !tested().isEmpty();
  }

  /** Returns, once it is built, whether any result rejects, after adjustment if there was one. */
  public boolean rejects() {
    return entries.stream()
        .flatMap(e -> e.adjusted().or(e::pValue).stream())
        .anyMatch(p -> p.isBelow(options.alpha()));
  }

  /**
   * Adjusts for the number of tests that were run, if the options say so, and returns the
   * documents.
   */
  public Documents build() {
    options.adjustment().ifPresent(this::adjust);
    boolean correlations =
        tested().stream()
            .allMatch(e -> e.report().result().orElseThrow() instanceof CorrelationResult);
    Document overview =
        correlations ? ofCorrelations() : Document.titled("Summary").table(summary());
    return new Documents(
        entries.stream().map(Entry::report).toList(), true, withVerdict(overview), correlations);
  }

  /**
   * Returns an overview that stands in for the reports, and so carries their refusals and warnings.
   */
  private Document ofCorrelations() {
    Document overview =
        new CorrelationBuilder(options)
            .overview(
                entries.stream()
                    .map(
                        e ->
                            new CorrelationBuilder.Line(
                                e.name(),
                                e.report().result().map(CorrelationResult.class::cast),
                                e.adjusted()))
                    .toList());
    if (entries.size() <= FollowUps.MOST) {
      entries.forEach(entry -> overview.alsoFind(entry.report()::findings));
    }
    Map<String, List<String>> namesByWarning = new LinkedHashMap<>();
    Map<String, List<String>> namesByRefusal = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Document report = entry.report();
      boolean refused = entry.pValue().isEmpty();
      (refused
              ? List.of((report.verdict() + " " + String.join(" ", report.notes())).strip())
              : report.warnings())
          .forEach(
              sentence ->
                  (refused ? namesByRefusal : namesByWarning)
                      .computeIfAbsent(sentence, added -> new ArrayList<>())
                      .add(entry.name()));
    }
    int all = Math.max(2, tested().size());
    namesByWarning.forEach(
        (sentence, names) ->
            overview.warning(names.size() >= all ? sentence : Names.list(names) + ": " + sentence));
    namesByRefusal.forEach(
        (sentence, names) -> overview.warning(Names.list(names) + ": " + sentence));
    return overview.withConfidence(options.confidence());
  }

  private Table<Entry> summary() {

    Table<Entry> table =
        Table.forPeople(entries)
            .withCaption(
                tested().get(0).report().pValueName().map(name -> "Each p is " + name).orElse(""))
            .column(null, "Analysis", e -> Value.text(e.name()))
            .column(
                null,
                "Statistic",
                e -> e.report().result().map(r -> Value.number(r.statistic())).orElse(Value.EMPTY))
            .column(
                null,
                "p",
                e ->
                    e.report()
                        .verdictPValue()
                        .map(Value::probability)
                        .orElse(Value.text("not tested")));
    options
        .adjustment()
        .ifPresent(
            method ->
                table.column(
                    null,
                    "p (" + method.title() + ")",
                    e -> e.adjustedVerdict().map(Value::probability).orElse(Value.EMPTY)));
    return table;
  }

  private Document withVerdict(Document overview) {
    long significant =
        entries.stream()
            .flatMap(e -> e.adjustedVerdict().or(e.report()::verdictPValue).stream())
            .filter(value -> value.isBelow(options.alpha()))
            .count();
    overview
        .withLevel(options.alpha())
        .withWording(options::step)
        .withVerdict(
            "Significant at the "
                + Digits.percent(options.alpha())
                + " level: "
                + significant
                + " of "
                + Digits.count(tested().size(), "test")
                + ".");
    if (entries.stream().anyMatch(e -> !e.pValue().equals(e.report().verdictPValue()))) {
      overview.note(
          "These are the verdicts' p-values, corrected where sphericity is in doubt. The exit status and the JSON use the uncorrected ones.");
    }
    if (options.adjustment().isEmpty() && tested().size() > 1) {
      overview.advise(Advice.ADJUSTMENT);
    }
    return overview;
  }

  private void adjust(Adjustment method) {
    List<Entry> tested = tested();
    Iterator<PValue> adjusted =
        method.adjust(tested.stream().map(e -> e.pValue().orElseThrow()).toList()).iterator();
    Iterator<PValue> verdicts =
        method
            .adjust(tested.stream().map(e -> e.report().verdictPValue().orElseThrow()).toList())
            .iterator();
    entries.replaceAll(
        entry ->
            entry.pValue().isEmpty()
                ? entry
                : adjusted(
                    entry,
                    adjusted.next(),
                    verdicts.next(),
                    Digits.count(tested.size(), "test") + " (" + method.title() + ")"));
  }

  private Entry adjusted(Entry entry, PValue adjusted, PValue verdict, String how) {
    Document report = entry.report();
    String method = options.adjustment().orElseThrow().title();
    String outcome =
        "Adjusted for "
            + how
            + ", "
            + report.pValueName().orElse("p")
            + " = "
            + verdict.toStringBeside(options.alpha());
    report
        .identify("p_adjusted", Value.probability(adjusted))
        .changeFindings(all -> adjusted(all, method + "-adjusted", verdict))
        .endCaption(outcome + ".")
        .withVerdict(
            outcome
                + ": "
                + (verdict.isBelow(options.alpha()) ? "significant" : "not significant")
                + ". Before adjustment: "
                + report.verdict());
    return new Entry(entry.name(), report, Optional.of(adjusted), Optional.of(verdict));
  }

  /** Of a model's several effects, it is the overall test that is adjusted. */
  private static List<Finding> adjusted(List<Finding> all, String how, PValue adjusted) {
    if (all.size() == 1) {
      return List.of(all.get(0).withEvidence(all.get(0).evidence().withCorrection(how, adjusted)));
    }
    Finding overall =
        Finding.of(
                "Overall",
                "there is an effect",
                Evidence.of("", adjusted).withCorrection(how, adjusted))
            .withDescription(alpha -> "effect overall");
    return Stream.concat(
            all.stream().map(finding -> finding.withCaveat("before adjustment")),
            Stream.of(overall))
        .toList();
  }

  private List<Entry> tested() {
    return entries.stream().filter(entry -> entry.pValue().isPresent()).toList();
  }
}
