package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.FileNotes;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.input.DataFile;
import dev.tailwise.cli.input.InputOptions;
import dev.tailwise.cli.input.ReadMode;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.report.builder.ChartBuilder;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Names;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise chart}. */
@Command(
    description = {
      "Charts a process: studies past data (Phase I), or judges new data against a baseline (Phase II).",
      "With a baseline and a pipe, it prints each verdict as its row arrives."
    },
    footer = {
      "  tailwise chart coating-past.csv --label batch --plot past.png",
      "  tailwise chart coating-past.csv --label batch --exclude B17 --save-baseline b.json",
      "  tailwise chart coating-new.csv --baseline b.json --report new.html",
      "  tail -n +1 -f line.csv | tailwise chart - --baseline b.json"
    })
public final class ChartCommand extends Subcommand {
  @Mixin private final PointOptions data = new PointOptions();
  @Mixin private final ChartOptions settings = new ChartOptions();
  @Mixin private final StudyOptions study = new StudyOptions();
  @Mixin private final BaselineOptions baselines = new BaselineOptions();

  @Option(names = "--fail-on-signal", description = "Exit with 3 if any point signals.")
  private boolean failOnSignal;

  @Option(
      names = "--stop-on-signal",
      description = "On a pipe, end the watch at the first signal, and exit with 3.")
  private boolean stopOnSignal;

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  protected ExitStatus run(Streams streams) throws IOException {
    List<Path> files = baselines.check(input.path().stream().toList());
    output.check(files);
    Refusal.unless(
        !(baselines.isGiven() && study.isGiven()),
        "--exclude, --successive-differences and --phase2-from are for Phase I",
        "Give them when the baseline is made.");
    boolean live = baselines.isGiven() && input.isPiped();
    Refusal.unless(
        live || !stopOnSignal,
        "--stop-on-signal is for a pipe that is watched against a baseline",
        "For a file, use --fail-on-signal.");
    Optional<Baseline> saved = baselines.load();
    ControlChart chart =
        settings.applyTo(saved.map(Baseline::chart).orElse(ControlChart.tSquared()));
    try (DataFile file =
        input.open(streams.in(), streams.progress(), live ? ReadMode.LIVE : ReadMode.fastest())) {
      PointLayout layout =
          saved
              .map(baseline -> data.layout(file.header(), baseline))
              .orElseGet(() -> data.layout(file.header()));
      Refusal.unless(
          chart.type() != ControlChart.Type.GENERALIZED_VARIANCE
              || layout.subgroup() != null
              || layout.size() > 1,
          "the generalized variance needs subgroups",
          "Add --subgroup COL or --subgroup-size N.");
      saved.ifPresent(baseline -> PointOptions.restoreTransform(baseline, file));
      Optional<Baseline> given =
          baselines.isGiven()
              ? Optional.of(saved.orElseGet(() -> baselines.known(layout.names())).withChart(chart))
              : Optional.empty();
      boolean signalled =
          live
              ? watch(file, layout, given.orElseThrow(), streams, files)
              : chart(file, layout, chart, given, streams, files);
      return signalled && (failOnSignal || stopOnSignal) ? ExitStatus.FIRED : ExitStatus.RAN;
    }
  }

  private boolean chart(
      DataFile file,
      PointLayout layout,
      ControlChart chart,
      Optional<Baseline> given,
      Streams streams,
      List<Path> files)
      throws IOException {
    List<Subgroup> points = new ArrayList<>();
    PointReader reader = new PointReader(layout, false, points::add);
    file.forEach(row -> reader.accept(row, file.rowNumber()));
    reader.flush();
    Refusal.unless(
        !points.isEmpty(),
        file.name() + " has no row with a value for each of " + Names.list(layout.names()),
        "");
    List<Subgroup> past = points.subList(0, given.isPresent() ? 0 : study.pastCount(points));
    List<Subgroup> later = points.subList(past.size(), points.size());
    ChartResult charted =
        given.isPresent()
            ? ChartResult.of(
                given.get(), later.stream().map(given.get().monitor()::observe).toList())
            : study.applyTo(chart, past).study(past, layout.names()).followedBy(later);
    Document report =
        new ChartBuilder(charted, layout.reportOptions(file))
            .build()
            .data("rows_skipped", Value.count(reader.skipped()));
    given.ifPresent(
        baseline -> baselines.warnings(baseline, file, call()).forEach(report::inputWarning));
    FileNotes.of(file, call(), Stream.empty()).addTo(report);
    reader.warnings().forEach(report::warning);
    baselines
        .save(PointOptions.remember(charted.baseline(), layout, points, file))
        .ifPresent(report::note);
    nextStep(charted).ifPresent(report::note);
    output.write(Documents.of(report), streams, files);
    return !charted.signals().isEmpty();
  }

  /** Returns the next step of the workflow, in Phase I. */
  private Optional<String> nextStep(ChartResult charted) {
    if (charted.phase() == 2) {
      return Optional.empty();
    } else if (charted.signals().isEmpty()) {
      return baselines.saves()
          ? Optional.empty()
          : Optional.of("To watch new data against these, add --save-baseline FILE.json");
    }
    return Optional.of(
        (baselines.saves() ? "The baseline includes the points that signal. " : "")
            + "Leave out a point whose cause you know with --exclude LABEL, and chart again.");
  }

  private boolean watch(
      DataFile file, PointLayout layout, Baseline baseline, Streams streams, List<Path> files)
      throws IOException {
    baselines
        .save(PointOptions.remember(baseline, layout, List.of(), file))
        .ifPresent(streams::tell);
    Watch watch = new Watch(baseline, layout, output, streams, call());
    watch.run(file, baselines.warnings(baseline, file, call()), stopOnSignal, files);
    return watch.signalled();
  }
}
