package dev.tailwise.cli.command.run;

import dev.tailwise.cli.command.option.AdjustmentWord;
import dev.tailwise.cli.command.option.AlphaOption;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.InputOptions;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.plan.Strata;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.AdviceFlags;
import dev.tailwise.cli.message.Explanation;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.BatchBuilder;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.option.Options;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Tally;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command that runs a hypothesis test. A subclass plans what to gather from a file and how to
 * report it; this class reads the file once, for every stratum and measurement, and prints.
 */
public abstract class TestCommand extends Subcommand {
  @Mixin private final AlphaOption alpha = new AlphaOption();

  @Option(
      names = "--by",
      paramLabel = "COL",
      description = "Run one test for each level of a column.")
  private @Under(Heading.SEVERAL) @Nullable String by;

  @Option(
      names = "--adjust",
      paramLabel = "METHOD",
      description =
          "Adjust the p-values for their number: bonferroni, holm, or bh (Benjamini–Hochberg).")
  private @Under(Heading.SEVERAL) @Nullable AdjustmentWord adjustment;

  @Option(names = "--fail-on-reject", description = "Exit with status 3 if a test rejects.")
  private @Under(Heading.ANALYSIS) boolean failOnReject;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  /** The factors whose levels the user has put in order. They are known once the file is read. */
  private final Set<String> ordered = new HashSet<>();

  /**
   * Plans the analysis of a file.
   *
   * @param taken the {@code --by} column, if any, which is not to be chosen for another role
   */
  protected abstract Plan<?> plan(Header header, List<Column> taken);

  /** Returns the report, if flags gave the data instead of a file. */
  protected Optional<Document> reportFromFlags() {
    return Optional.empty();
  }

  /**
   * Returns the names, in lower case, under which a column that this test ignores probably holds
   * counts.
   */
  protected Set<String> namesOfCounts() {
    return call().has("--summary") || call().has("--subject")
        ? Set.of()
        : Set.of("freq", "frequency", "count", "counts");
  }

  /** Returns the options of the report, as the flags that all tests share set them. */
  protected final Options options() {
    Options options =
        Options.defaults()
            .withAlpha(alpha.level())
            .withFixedOrder(ordered)
            .withAdviceWording(
                (advice, arguments) -> AdviceFlags.step(advice, arguments, call(), alpha.level()));
    Options scaled = input.transform().map(options::withTransform).orElse(options);
    return adjustment == null ? scaled : scaled.withAdjustment(adjustment.adjustment());
  }

  /** Returns the same with a level for intervals, and words for what was analysed. */
  protected final Options options(ConfidenceOption confidence, String subject) {
    return options().withConfidence(confidence.level()).withSubject(subject);
  }

  @Override
  protected final ExitStatus run(Streams streams) throws IOException {
    output.check(call(), input.path().stream().toList());
    Optional<Document> fromFlags = reportFromFlags();
    if (fromFlags.isPresent()) {
      Refusal.unless(
          !input.isGiven() && !input.chooses() && by == null,
          "the flags already give the data",
          "Leave out the file and the flags that choose from it, or the flags that hold numbers.");
      return finish(fromFlags.get(), streams);
    }

    try (FileScan file = input.open(streams, call())) {
      Column stratum = by == null ? null : file.header().find(by);
      return run(file, plan(file.header(), Stream.ofNullable(stratum).toList()), stratum, streams);
    }
  }

  private <S extends RowSink<S>> ExitStatus run(
      FileScan file, Plan<S> plan, @Nullable Column stratum, Streams streams) throws IOException {
    Strata<S> strata = Strata.read(file, plan, stratum);
    ordered.addAll(file.orderedColumns());
    if (call().has("--columns") || call().has("--levels")) {
      // These are the names of factors that are no column, whose order the flags gave.
      ordered.addAll(List.of(Names.GROUPS, Names.CONDITIONS, ""));
    }
    Stream<Message> ignored =
        call().has("--count")
            ? Stream.empty()
            : file.table().unreadCounts(namesOfCounts()).map(TestCommand::ignored).stream();
    Stream<Message> unlabelled =
        strata.unlabelled() == 0
            ? Stream.empty()
            : Stream.of(
                Message.of(
                    "Skipped "
                        + Digits.count(strata.unlabelled(), "row")
                        + " with no label for --by."));
    FileNotes notes = FileNotes.of(file, call(), Stream.concat(ignored, unlabelled));
    try {
      return run(strata, plan, stratum, notes, streams);
    } catch (DegenerateDataException | Refusal refusal) {
      // A misread file is often the cause, as when NA makes a third group.
      notes.warnings().forEach(warning -> streams.tell("Warning: " + warning));
      throw refusal;
    }
  }

  private <S extends RowSink<S>> ExitStatus run(
      Strata<S> strata, Plan<S> plan, @Nullable Column stratum, FileNotes notes, Streams streams)
      throws IOException {
    if (stratum == null && plan.size() == 1) {
      return finish(
          report(plan.analyses().get(0), strata.levels().values().iterator().next().get(0), notes),
          streams);
    }
    BatchBuilder batch = new BatchBuilder(options());
    List<Document> all = new ArrayList<>();
    Orders orders = new Orders();
    strata
        .levels()
        .forEach(
            (level, slots) -> {
              for (int i = 0; i < plan.size(); i++) {
                int part = i / plan.analyses().size();
                Strata.Slot<S> slot = slots.get(part);
                Plan.Analysis<S> analysis = plan.analyses().get(i % plan.analyses().size());
                String measurement = plan.parts().get(part).name() + analysis.name();
                StringJoiner name = new StringJoiner(", ");
                Map<String, Value> identity = new LinkedHashMap<>();
                if (stratum != null) {
                  name.add(stratum.name() + " = " + level);
                  identity.put("by", Value.text(level));
                }
                if (plan.size() > 1) {
                  name.add(measurement);
                  identity.put("value", Value.text(measurement));
                }
                Document report =
                    addTo(
                        batch, name.toString(), () -> orders.check(report(analysis, slot, notes)));
                identity.forEach(report::identify);
                all.add(report);
              }
            });
    Refusal.unless(!all.isEmpty(), "no row has a label in the --by column", "");
    Document first = all.get(0);
    if (!batch.hasResult()) {
      throw new Refusal(
          "no test could be run",
          (first.title() + " " + first.verdict() + " " + String.join(" ", first.notes())).strip());
    }
    return finish(batch.build(), batch.rejects(), streams);
  }

  private static Message ignored(Column counts) {
    return Change.to("If it holds counts")
        .add("--count", counts.name())
        .after(
            "The column "
                + Names.quote(counts.name())
                + " was not used, so each row counted once.");
  }

  /** Runs one of several tests. If it refuses its data, the refusal takes its place. */
  private Document addTo(BatchBuilder batch, String name, Supplier<Document> test) {
    try {
      return batch.add(name, test.get());
    } catch (DegenerateDataException | Refusal e) {
      Explanation refusal = Explanation.of(e, call());
      return batch.addRefused(name, refusal.cause(), refusal.cure());
    }
  }

  private static <S extends RowSink<S>> Document report(
      Plan.Analysis<S> analysis, Strata.Slot<S> slot, FileNotes notes) {
    long skipped = slot.skipped + analysis.skipped().applyAsLong(slot.sink);
    Document report = analysis.report().apply(slot.sink).data("rows_skipped", Value.count(skipped));
    Tally.note(skipped).ifPresent(report::note);
    return notes.addTo(report);
  }

  private ExitStatus finish(Document report, Streams streams) throws IOException {
    Refusal.unless(
        adjustment == null,
        "--adjust needs several tests",
        Change.to("Unless you add --by or more --value columns").drop("--adjust"));
    boolean rejects = report.result().filter(r -> r.pValue().isBelow(alpha.level())).isPresent();
    return finish(Documents.of(report), rejects, streams);
  }

  private ExitStatus finish(Documents reports, boolean rejects, Streams streams)
      throws IOException {

    output.write(reports, streams);
    return failOnReject && rejects ? ExitStatus.FIRED : ExitStatus.RAN;
  }
}
