package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.SampleOptions;
import dev.tailwise.cli.command.SubjectOption;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Subjects;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Value;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.inference.rank.FriedmanResult;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tailwise friedman}. */
@Command(
    description = "Tests whether conditions measured on the same subjects differ, by ranks.",
    footer = {
      "  tailwise friedman indomethacin.csv --value conc --group time --subject Subject",
      "  tailwise friedman sleep.csv --columns drug1,drug2"
    })
public final class FriedmanCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SubjectOption subject = new SubjectOption();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return subject.plan(header, taken, data, this::report);
  }

  @Override
  protected Set<String> namesOfCounts() {
    return Set.of();
  }

  private Report report(Subjects subjects) {
    FriedmanResult result = Friedman.test(subjects.complete(), subjects.conditions());
    return Report.of(result, subjects.subject(), alpha())
        .data("exact", Value.flag(result.isExact()))
        .data("n", Value.count(result.subjectCount() * result.conditions().size()))
        .data("subjects", Value.count(result.subjectCount()))
        .data("effect_sizes.kendall_w", Value.number(result.kendallW()))
        .table(RankTable.of("Condition", result.conditions()))
        .figure(() -> RankTable.figure("Value", result.conditions()));
  }
}
