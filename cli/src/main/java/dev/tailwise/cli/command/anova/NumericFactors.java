package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.message.Call;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Notices a factor that is really a measurement: its labels are numbers, and mostly differ. */
final class NumericFactors {
  private static final int FEWEST_LEVELS = 8;

  private NumericFactors() {}

  /**
   * Makes a report of grouped data, with a warning of such a factor; a refusal gets it as its cure.
   */
  static Document warn(
      GroupedData data, List<Column> factors, Call call, Supplier<Document> report) {
    Optional<Message> remark = find(data, factors);
    try {
      Document made = report.get();
      remark.ifPresent(found -> made.inputWarning(call.word(found)));
      return made;
    } catch (DegenerateDataException e) {
      throw remark.isEmpty() ? e : new Refusal(e.description(), call.word(remark.get()));
    }
  }

  private static Optional<Message> find(GroupedData data, List<Column> factors) {
    for (Column factor : factors) {
      int position = factors.indexOf(factor);
      long levels =
          factor.numeric()
              ? data.cells().keySet().stream()
                  .map(labels -> labels.get(position))
                  .distinct()
                  .count()
              : 0;
      if (levels >= FEWEST_LEVELS && 2 * levels > data.count()) {
        String others =
            factors.stream()
                .filter(other -> !other.equals(factor))
                .map(Column::name)
                .collect(Collectors.joining(","));
        Change change = Change.to("If it is a measurement").drop("--group", "--welch");
        String remark =
            factor.name()
                + " was taken as a factor, but it has "
                + levels
                + " different numbers in "
                + Digits.count(data.count(), "observation")
                + ".";
        return Optional.of(
            (others.isEmpty()
                    ? change.drop("--posthoc", "--control")
                    : change.add("--group", others))
                .add("--covariate", factor.name())
                .after(remark));
      }
    }
    return Optional.empty();
  }
}
