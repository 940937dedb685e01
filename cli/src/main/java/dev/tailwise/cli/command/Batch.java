package dev.tailwise.cli.command;

import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Reports;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.internal.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Several tests from one call: labels their reports, adjusts their p-values, and sums them up. */
final class Batch {
  private static final class Entry {
    final String name;
    final Report report;

    /**
     * The adjusted p-value of the result, which decides the exit status, and that of the verdict.
     */
    Optional<PValue> adjusted = Optional.empty();

    Optional<PValue> adjustedVerdict = Optional.empty();

    Entry(String name, Report report) {
      this.name = name;
      this.report = report;
    }

    Optional<PValue> pValue() {
      return report.result().map(TestResult::pValue);
    }

    Optional<PValue> decisive() {
      return adjusted.or(this::pValue);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final double alpha;
  private final Call call;
  private @Nullable AdjustmentWord method;

  Batch(double alpha, Call call) {
    this.call = call;
    this.alpha = alpha;
  }

  /** Runs one test. If it refuses its data, the refusal takes its place. */
  Report add(String name, Supplier<Report> test) {
    Report report;
    try {
      report = test.get();
      report.withTitle("[" + name + "] " + report.title());
    } catch (DegenerateDataException | Refusal e) {
      Explanation refusal = Explanation.of(e, call);
      report =
          Report.titled("[" + name + "]")
              .identify("error", Value.text(refusal.cause()))
              .withVerdict("Not tested: " + refusal.cause() + ".");
      if (!refusal.cure().isEmpty()) {
        report.note(refusal.cure());
      }
    }
    entries.add(new Entry(name, report));
    return report;
  }

  /** Refuses the call if no test could be run. */
  void requireAResult() {
    Refusal.unless(!entries.isEmpty(), "no row has a label in the --by column", "");
    Entry first = entries.get(0);
    Refusal.unless(
        !tested().isEmpty(),
        "no test could be run",
        ("For "
                + first.name
                + ": "
                + first.report.verdict()
                + " "
                + String.join(" ", first.report.notes()))
            .strip());
  }

  /** Adjusts for the number of tests that were run. */
  void adjust(AdjustmentWord chosen) {
    method = chosen;
    List<Entry> tested = tested();
    List<PValue> adjusted =
        chosen.adjustment().adjust(tested.stream().map(e -> e.pValue().orElseThrow()).toList());
    List<PValue> verdicts =
        chosen
            .adjustment()
            .adjust(tested.stream().map(e -> e.report.verdictPValue().orElseThrow()).toList());
    for (int i = 0; i < tested.size(); i++) {
      PValue p = verdicts.get(i);
      Entry entry = tested.get(i);
      entry.adjusted = Optional.of(adjusted.get(i));
      entry.adjustedVerdict = Optional.of(p);
      String outcome = p.isBelow(alpha) ? "significant" : "not significant";
      entry
          .report
          .identify("p_adjusted", Value.probability(adjusted.get(i)))
          .withVerdict(
              "Adjusted for "
                  + Digits.count(tested.size(), "test")
                  + " ("
                  + chosen.title()
                  + "), "
                  + entry.report.pValueName()
                  + " = "
                  + p.toStringBeside(alpha)
                  + ": "
                  + outcome
                  + ". Before adjustment: "
                  + entry.report.verdict());
    }
  }

  /** Returns whether any test rejects, after adjustment if there was one. */
  boolean rejects() {
    return entries.stream().flatMap(e -> e.decisive().stream()).anyMatch(p -> p.isBelow(alpha));
  }

  Reports reports() {
    String p = tested().get(0).report.pValueName();
    Table<Entry> table =
        Table.forPeople(entries)
            .column(null, "Analysis", e -> Value.text(e.name))
            .column(
                null,
                "Statistic",
                e -> e.report.result().map(r -> Value.number(r.statistic())).orElse(Value.EMPTY))
            .column(
                null,
                "p",
                e ->
                    e.report
                        .verdictPValue()
                        .map(Value::probability)
                        .orElse(Value.text("not tested")));
    if (method != null) {
      table.column(
          null,
          "p (" + method.title() + ")",
          e -> e.adjustedVerdict.map(Value::probability).orElse(Value.EMPTY));
    }
    Report overview =
        Report.titled("Summary")
            .withLevel(alpha)
            .table(p.equals("p") ? table : table.withCaption("Each p is " + p))
            .withVerdict(
                "Significant at the "
                    + Digits.percent(alpha)
                    + " level: "
                    + significant()
                    + " of "
                    + Digits.count(tested().size(), "test")
                    + ".");
    if (entries.stream().anyMatch(e -> !e.pValue().equals(e.report.verdictPValue()))) {
      overview.note(
          "These are the verdicts' p-values, corrected where sphericity is in doubt. The exit status and the JSON use the uncorrected ones.");
    }
    if (method == null && tested().size() > 1) {
      overview.note(
          call.advise(Change.to("To allow for the number of tests").add("--adjust", "holm")));
    }
    return new Reports(entries.stream().map(e -> e.report).toList(), true, overview);
  }

  private List<Entry> tested() {
    return entries.stream().filter(entry -> entry.pValue().isPresent()).toList();
  }

  private long significant() {
    return entries.stream()
        .flatMap(e -> e.adjustedVerdict.or(e.report::verdictPValue).stream())
        .filter(p -> p.isBelow(alpha))
        .count();
  }
}
