package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.chart.points.Points;
import dev.tailwise.cli.command.option.InputOptions;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.option.PercentCheck;
import dev.tailwise.cli.command.option.TimeOrder;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.FileNotes;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.ChartBuilder;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise chart}. */
@Help(
    purpose =
        "Charts a process: studies past data (Phase I), or judges new data against a baseline (Phase II).",
    examples =
        """
        # Study past data
        tailwise chart coating-past.csv --label batch --plot past.png
        # Leave out a batch whose fault is known, and save the baseline
        tailwise chart coating-past.csv --label batch --exclude B17 --save-baseline line.json
        # Judge new data against it
        tailwise chart coating-new.csv --baseline line.json --report new.html
        # Watch a growing file, with a verdict as each row arrives; Ctrl-C ends it
        tailwise chart coating-new.csv --baseline line.json --follow
        # Chart one variable
        tailwise chart coating-past.csv --type individuals --columns thickness
        # Chart the share of faulty items
        tailwise chart coating-rejects.csv --type p --columns rejects --of inspected
        """,
    common = {"--columns", "--label", "--type", "--exclude", "--save-baseline", "--baseline"})
public final class ChartCommand extends Subcommand {
  @Mixin private final PointOptions data = new PointOptions();
  @Mixin private final ChartOptions settings = new ChartOptions();
  @Mixin private final StudyOptions study = new StudyOptions();
  @Mixin private final BaselineOptions baselines = new BaselineOptions();

  @Option(
      names = "--calibrate-on",
      paramLabel = "FILE",
      description = "Set the limit from this further file of a process in control.")
  private @Under(Heading.CHART) @Nullable Path further;

  @Mixin private final StateOption state = new StateOption();

  @Mixin private final WatchOptions watch = new WatchOptions();

  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final InputOptions input = new InputOptions();

  @Override
  protected ExitStatus run(Streams streams) throws IOException {
    List<Path> files =
        state.check(
            baselines.check(
                Stream.concat(input.path().stream(), Stream.ofNullable(further)).toList()));
    output.check(call(), files);
    if (baselines.isGiven()) {
      study.requireNone();
    }
    Refusal.unless(
        baselines.isGiven() || !state.isGiven(),
        "--state is for Phase II",
        "Give the --baseline too.");
    boolean live = watch.isLive(baselines.isGiven(), input);
    state.own(streams);
    try {
      return run(live, streams);
    } finally {
      state.release();
    }
  }

  private ExitStatus run(boolean live, Streams streams) throws IOException {
    Optional<Baseline> loaded = baselines.load();
    ControlChart plain =
        settings.applyTo(loaded.map(Baseline::chart).orElse(ControlChart.tSquared()));
    Optional<Baseline> saved = plain.type().isOfOneVariable() ? loaded.map(data::select) : loaded;
    GrowingFile followed =
        watch.follows() && input.path().isPresent() ? follow(input.path().get(), streams) : null;
    try (followed;
        FileScan file =
            followed != null
                ? input.openLive(followed, streams, call())
                : live ? input.openLive(streams, call()) : input.open(streams, call())) {
      baselines.file().filter(Files::isRegularFile).ifPresent(call().provenance()::add);
      PointLayout layout =
          saved
              .map(baseline -> data.layout(file.header(), baseline))
              .orElseGet(() -> data.layout(file.header()));
      layout.requireFit(plain.type());
      Refusal.unless(
          layout.level() == null || saved.isPresent() || !baselines.isGiven(),
          "--mean and --covariance give one baseline, and none for each level",
          Change.to("To judge every row by it").drop("--by"));
      Refusal.unless(
          !plain.type().isOfCounts() || file.transform().isEmpty(),
          "a chart of counts takes them as they are",
          Change.to("To chart them").drop("--transform"));
      saved.ifPresent(baseline -> PointOptions.restoreTransform(baseline, file));
      // A watch must refuse a doubtful unit before it judges a row.
      PercentCheck.of(call(), file, layout.variables());
      ControlChart chart =
          further == null ? plain : plain.withCalibrationOn(read(further, file, layout, saved));
      if (baselines.isGiven()) {
        file.table().followHeaders();
      }
      Optional<Baseline> given =
          baselines.isGiven()
              ? Optional.of(saved.orElseGet(() -> baselines.known(layout.names())).withChart(chart))
              : Optional.empty();
      if (live) {
        return watch(file, followed, layout, given.orElseThrow(), streams);
      }
      return chart(file, layout, chart, given, streams) && watch.failsOnSignal()
          ? ExitStatus.FIRED
          : ExitStatus.RAN;
    }
  }

  private GrowingFile follow(Path path, Streams streams) {
    try {

      return new GrowingFile(
          path, state.property(Watch.FILE_MARK), message -> streams.tell("tailwise: " + message));
    } catch (IOException e) {
      throw Refusal.unreadable(path.toString(), e);
    }
  }

  /** Reads the points of another file, in the same way as those of the first. */
  private List<Subgroup> read(
      Path path, FileScan first, PointLayout layout, Optional<Baseline> saved) {
    try (FileScan file = input.openAlike(path, call())) {
      first.transform().ifPresent(file::transformBy);
      PointLayout own =
          data.layout(
              file.header(),
              layout.names(),
              saved.map(Baseline::properties).orElse(Map.of()),
              layout.level() == null ? null : layout.level().name());
      return FilePoints.subgroups(FilePoints.of(file, own, List.of(), Optional.empty()).points());
    }
  }

  private boolean chart(
      FileScan file,
      PointLayout layout,
      ControlChart chart,
      Optional<Baseline> given,
      Streams streams)
      throws IOException {
    Optional<Monitor> resumed = given.filter(baseline -> state.isGiven()).map(state::monitor);
    FilePoints read =
        FilePoints.of(
            file,
            layout,
            given.isEmpty() && !chart.type().isOfCounts()
                ? ModeColumns.candidates(file.header(), layout)
                : List.of(),
            resumed);
    int pastCount = given.isPresent() ? 0 : study.pastCount(read.points().labels());
    Points past = read.past(pastCount);
    Points later = read.points().range(pastCount, read.points().size());
    if (resumed.isPresent() && read.rowCount() == 0) {
      output.print(
          Documents.of(ChartBuilder.withoutPoints(given.orElseThrow(), layout.heading())), streams);
      return false;
    }
    Refusal.unless(
        past.size() + later.size() > 0,
        file.name() + " has no row with a value for each of " + Names.list(layout.names()),
        "");
    List<Subgroup> fresh = FilePoints.subgroups(later);
    ChartResult charted =
        resumed
            .map(monitor -> monitor.judge(fresh))
            .or(() -> given.map(baseline -> baseline.judge(fresh)))
            .orElseGet(() -> study(chart, past, layout).followedBy(fresh));
    long skipped = read.rowCount() - charted.count();
    Document report =
        new ChartBuilder(charted, layout.reportOptions(file, call()))
            .build()
            .data("rows_skipped", Value.count(skipped));
    given.ifPresent(
        baseline -> baselines.warnings(baseline, file, call()).forEach(report::inputWarning));
    FileNotes.of(file, call(), Stream.empty()).addTo(report);
    PointReader.silence(read.valueless(), file)
        .filter(warning -> later.size() > 0)
        .ifPresent(report::inputWarning);
    read.warningOfSkipped(skipped, pastCount).ifPresent(report::warning);
    Optional<String> modes = read.warningOfModes(pastCount).map(call()::word);
    modes.ifPresent(report::warning);
    Points sized = past.size() == 0 ? later : past;
    noteOrder(report, file, layout, read);
    repeatedExclusions(charted).ifPresent(report::warning);
    baselines
        .save(
            PointOptions.remember(
                charted.baseline(),
                layout,
                IntStream.range(0, sized.size()).map(sized::size),
                file))
        .ifPresent(report::note);
    nextStep(charted).filter(step -> modes.isEmpty()).ifPresent(report::note);
    output.write(Documents.of(report), streams);
    resumed.ifPresent(state::save);
    return !charted.signals().isEmpty();
  }

  /** Says how the order of the rows was read, and whether their dates belie it. */
  private void noteOrder(Document report, FileScan file, PointLayout layout, FilePoints read) {
    if (layout.subgroup() != null) {
      read.noteOnLabels(call()).ifPresent(report::note);
    } else {
      TimeOrder.warning(file, layout.label(), false, call()).ifPresent(report::warning);
    }
  }

  private ChartResult study(ControlChart chart, Points past, PointLayout layout) {
    ControlChart asked =
        study.applyTo(
            layout.level() == null ? chart : chart.withLevelsOf(layout.level().name()),
            past.labels());
    try {
      return asked.study(FilePoints.subgroups(past), layout.names());
    } catch (DegenerateDataException e) {
      List<String> constant =
          IntStream.range(0, past.dimension())
              .filter(
                  i ->
                      past.values(i).stream()
                          .allMatch(value -> value.compareTo(past.values(i).get(0)) == 0))
              .mapToObj(layout.names()::get)
              .toList();
      if (e.reason() != DegenerateDataException.Reason.NO_VARIATION
          || constant.isEmpty()
          || constant.size() == layout.names().size()) {
        throw e;
      }
      Change change = Change.to("To chart the others");
      throw new Refusal(
          e.description(),
          call().has("--columns")
              ? change.set(
                  "--columns",
                  layout.names().stream()
                      .filter(name -> !constant.contains(name))
                      .collect(Collectors.joining(",")))
              : change.add("--drop", String.join(",", constant)));
    }
  }

  /** Returns the next step of the workflow, in Phase I. */
  private Optional<String> nextStep(ChartResult charted) {
    if (charted.phase() == 2 || charted.notes().stream().anyMatch(Note::isWarning)) {
      return Optional.empty();
    } else if (charted.signals().isEmpty()) {
      return baselines.saves()
          ? Optional.empty()
          : Optional.of("To watch new data against these, add --save-baseline FILE.json");
    }
    return Optional.of(
        (baselines.saves() && !call().has("--robust")
                ? "The baseline includes the points that signal. "
                : "")
            + "Leave out a point whose cause you know with --exclude LABEL, and chart again.");
  }

  private Optional<String> repeatedExclusions(ChartResult charted) {
    if (!call().has("--exclude")) {
      return Optional.empty();
    }
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        charted.pointsOfNote().stream()
            .filter(ChartPoint::isExcluded)
            .map(ChartPoint::label)
            .filter(label -> !seen.add(label))
            .distinct()
            .toList();
    return repeated.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Several points share the label "
                + Names.list(repeated)
                + ", and all of them are excluded. A point without a label has its row's number.");
  }

  private ExitStatus watch(
      FileScan file,
      @Nullable GrowingFile followed,
      PointLayout layout,
      Baseline baseline,
      Streams streams)
      throws IOException {
    baselines
        .save(PointOptions.remember(baseline, layout, IntStream.empty(), file))
        .ifPresent(streams::tell);
    Watch.Setting setting =
        new Watch.Setting(
            file,
            followed,
            layout,
            output,
            state,
            watch,
            baselines.warnings(baseline, file, call()));
    return new Watch(baseline, state.monitor(baseline), setting, streams, call()).run();
  }
}
