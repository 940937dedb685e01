package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SubjectOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.SubjectTable;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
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

  private Document report(SubjectTable subjects) {
    return Builders.of(Friedman.test(subjects.data()), options().withSubject(subjects.subject()));
  }
}
