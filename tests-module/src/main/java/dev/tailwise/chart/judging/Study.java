package dev.tailwise.chart.judging;

import dev.tailwise.chart.estimating.Fitting;
import dev.tailwise.chart.estimating.ProcessModel;
import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.estimating.StudySettings;
import dev.tailwise.chart.explaining.SelfCheck;
import dev.tailwise.chart.explaining.Sensors;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.points.Runs;
import dev.tailwise.chart.points.Scale;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.statistics.Evaluation;
import dev.tailwise.chart.statistics.Judged;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.summary.VectorSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Phase I: fits a model to each level of the past points, calibrates it, and judges each point. */
public final class Study {
  private static final int MOST_REMEMBERED = 100;

  /** One level's points, by their indices among all; or every point, without indices. */
  @SuppressWarnings("ArrayRecordComponent") // Levels are never compared.
  private record Level(String name, Points points, int @Nullable [] indices) {
    int index(int own) {
      return indices == null ? own : indices[own];
    }
  }

  private final Settings chart;
  private final StudySettings options;
  private final List<String> names;
  private final List<Supplier<List<Note>>> checks = new ArrayList<>();
  private final Profile profile;
  private final Tracker tracker;
  private final Stretch judged;

  /** Takes points in the data's own units. */
  public Study(Settings chart, StudySettings options, Points given, List<String> names) {
    this.chart = chart;
    this.options = options;
    this.names = List.copyOf(names);
    requireComplete(given, names);
    Points points = options.scale.apply(given, names);
    BitSet excluded = excluded(points);
    BitSet outlying = new BitSet();
    Map<String, ProcessModel> models = new LinkedHashMap<>();
    for (Level level : levels(points)) {
      try {
        models.put(level.name(), fit(level, points, excluded, outlying));
      } catch (DegenerateDataException e) {
        throw options.by.isEmpty()
            ? e
            : new DegenerateDataException(
                e.reason(),
                "for " + options.by + " " + Names.quote(level.name()) + ", " + e.description(),
                e.advice().orElse(null));
      }
    }
    Profile fitted = new Profile(chart, options.by, models, List.of(), Map.of(), options.scale);
    tracker = new Tracker(fitted, Integer.MAX_VALUE);
    judged =
        tracker.judge(
            points,
            i ->
                excluded.get(i)
                    ? Role.EXCLUDED
                    : outlying.get(i) ? Role.OUTLYING : Role.IN_ESTIMATE);
    profile =
        fitted.with(
            chart,
            (level, model) -> model,
            IntStream.range(Math.max(0, points.size() - MOST_REMEMBERED), points.size())
                .mapToObj(judged::get)
                .map(Study::past)
                .toList());
  }

  public Profile profile() {
    return profile;
  }

  public Tracker tracker() {
    return tracker;
  }

  public Stretch judged() {
    return judged;
  }

  /** Checks each level's baseline, which takes some time. */
  public List<Note> notes() {
    return checks.stream().flatMap(check -> check.get().stream()).toList();
  }

  /** Returns a baseline under another chart, or refuses one that only a new study could apply. */
  public static Profile rechart(Profile baseline, Settings chart, StudySettings options) {
    options.requireAppliedIn(baseline);
    Scale scale = baseline.scale().under(options.scale);
    boolean same =
        chart.kind() == baseline.settings().kind()
            && chart.lambda() == baseline.settings().lambda();
    Require.that(
        same
            || (baseline.any().calibration() == null && baseline.any().fit().componentCount() == 0),
        "this baseline's limits were fitted for its own type of chart, so another needs a new study of the past data");
    return baseline
        .with(
            chart,
            (level, model) -> {
              if (options.further.isEmpty()) {
                return model;
              }
              model.requireServes(chart.kind());
              Points further = further(options, baseline.by(), level, scale, baseline.names());
              return Calibrating.of(chart, model, new double[0][], further, further.usualSize());
            },
            same ? baseline.history() : List.of())
        .with(scale);
  }

  /** Returns the further points of a level, on a scale. */
  private static Points further(
      StudySettings options, String by, String level, Scale scale, List<String> names) {
    Points all = scale.apply(PackedList.pack(options.further, names.size()), names);
    return by.isEmpty()
        ? all
        : all.select(
            IntStream.range(0, all.size()).filter(i -> all.level(i).equals(level)).toArray());
  }

  private ProcessModel fit(Level level, Points all, BitSet excluded, BitSet outlying) {
    BitSet own = new BitSet();
    excluded.stream()
        .map(i -> level.indices() == null ? i : Arrays.binarySearch(level.indices(), i))
        .filter(i -> i >= 0)
        .forEach(own::set);
    Fitting fitting = new Fitting(chart, options, level.points(), all, names, own);
    IntStream.range(0, fitting.outlying() > 0 ? level.points().size() : 0)
        .filter(i -> fitting.role(i) == Role.OUTLYING)
        .forEach(i -> outlying.set(level.index(i)));
    Points observed = fitting.observed();
    List<Runs> runs = Sensors.runs(observed);
    boolean counts = chart.kind().isOfCounts();
    ProcessModel plain = fitting.model(Sensors.repeats(runs, counts));
    ProcessModel model =
        !options.calibrates()
            ? plain
            : Calibrating.of(
                chart,
                plain,
                options.leftOutBlocks ? fitting.leftOutStatistics() : new double[0][],
                further(options, options.by, level.name(), options.scale, names),
                observed.usualSize());
    checks.add(
        () -> {
          IntUnaryOperator index = fitting.indices().andThen(level::index);
          SelfCheck check =
              new SelfCheck(
                  chart,
                  model,
                  fitting,
                  i -> judged().isSignal(index.applyAsInt(i)),
                  i -> judged().get(index.applyAsInt(i)).evaluation().statistic());
          return Stream.concat(
                  counts ? Stream.empty() : Sensors.stuck(names, observed, runs).stream(),
                  check.notes().stream())
              .map(note -> at(level.name(), note))
              .toList();
        });
    return model;
  }

  private Note at(String level, Note note) {
    String text =
        (options.by.isEmpty() ? "" : "For " + options.by + " " + Names.quote(level) + ": ")
            + note.text();
    return (note.isWarning() ? Note.warning(text) : Note.of(text))
        .withAdvice(note.advice().orElse(null));
  }

  private BitSet excluded(Points points) {
    BitSet excluded = new BitSet();
    if (points.names().text() == null) {
      options.excluded.stream()
          .mapToInt(points.labels()::indexOf)
          .filter(i -> i >= 0)
          .forEach(excluded::set);
    } else if (!options.excluded.isEmpty()) {
      IntStream.range(0, points.size())
          .filter(i -> options.excluded.contains(points.label(i)))
          .forEach(excluded::set);
    }
    Set<String> unknown = new LinkedHashSet<>(options.excluded);
    excluded.stream().mapToObj(points::label).forEach(unknown::remove);
    Require.that(
        unknown.isEmpty(),
        "there is no point to exclude with the label " + String.join(", ", unknown));
    return excluded;
  }

  private static void requireComplete(Points points, List<String> names) {
    // This refuses names that repeat.
    VectorSummary.empty(names);
    int lacking =
        IntStream.range(0, points.isComplete() ? 0 : points.size())
            .filter(points::hasGap)
            .map(i -> points.get(i).absent().cardinality())
            .findFirst()
            .orElse(0);
    Require.that(
        points.dimension() == names.size() && lacking == 0,
        "an observation has "
            + (points.dimension() - lacking)
            + " values, but there are "
            + names.size()
            + " variables");
  }

  private List<Level> levels(Points points) {
    if (options.by.isEmpty() || points.size() == 0) {
      return List.of(new Level("", points, null));
    }
    Map<String, IntStream.Builder> indices = new LinkedHashMap<>();
    IntStream.range(0, points.size())
        .forEach(
            i -> indices.computeIfAbsent(points.level(i), level -> IntStream.builder()).add(i));
    Require.that(!indices.containsKey(""), "each past point needs its level of " + options.by);
    return indices.entrySet().stream()
        .map(
            level -> {
              int[] own = level.getValue().build().toArray();
              return new Level(level.getKey(), points.select(own), own);
            })
        .toList();
  }

  private static Profile.Past past(Judged point) {
    Evaluation own = point.evaluation();
    return new Profile.Past(
        point.label(),
        Scaling.bounded(own.inUnits(own.statistic()).doubleValue(), Double.MAX_VALUE),
        Scaling.bounded(own.inUnits(own.limit()).doubleValue(), Double.MAX_VALUE),
        point.role() == Role.EXCLUDED);
  }
}
