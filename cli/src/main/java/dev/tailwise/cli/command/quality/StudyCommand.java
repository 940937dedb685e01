package dev.tailwise.cli.command.quality;

import dev.tailwise.cli.command.option.InputOptions;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.plan.Strata;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.FileNotes;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Tally;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that reads a file once and reports one study, which is no test of a hypothesis. */
abstract class StudyCommand extends Subcommand {
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  /** Plans the study of a file. */
  abstract Plan<?> plan(Header header, Options options);

  /** Returns a warning if the study depends on the order of the rows, and the file belies it. */
  Optional<String> orderWarning(FileScan file) {
    return Optional.empty();
  }

  @Override
  protected final ExitStatus run(Streams streams) throws IOException {
    List<Path> inputs = input.path().stream().toList();
    output.check(call(), inputs);
    try (FileScan file = input.open(streams, call())) {
      Options plain = Options.defaults();
      Document report =
          report(
              file, plan(file.header(), input.transform().map(plain::withTransform).orElse(plain)));
      orderWarning(file).ifPresent(report::warning);
      output.write(Documents.of(FileNotes.of(file, call(), Stream.empty()).addTo(report)), streams);
      return ExitStatus.RAN;
    }
  }

  /** Returns the named column, or else the only numeric one that has no other role. */
  static Column measurement(Header header, @Nullable String name, List<Column> others) {
    List<Column> found =
        name != null
            ? List.of(header.find(name))
            : header.columnsExcept(others).stream().filter(Column::numeric).toList();
    Refusal.unless(
        found.size() == 1,
        "it is not clear which column is the measurement",
        header.listedAfter("Name it with --value COL. "));
    Header.requireDistinct(Stream.concat(others.stream(), found.stream()).toList());
    return found.get(0);
  }

  private static <S extends RowSink<S>> Document report(FileScan file, Plan<S> plan) {
    Strata.Slot<S> slot = Strata.read(file, plan, null).levels().values().iterator().next().get(0);
    Document report = plan.report(slot.sink).data("rows_skipped", Value.count(slot.skipped));
    Tally.note(slot.skipped).ifPresent(report::note);
    return report;
  }
}
