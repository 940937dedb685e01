package dev.tailwise.cli.command.plan;

import dev.tailwise.inference.units.UnitCheck;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.rows.sink.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * What a command does with a file: sinks to fill in one pass, and how to report each.
 *
 * @param parts one for each measurement that is analysed
 * @param analyses what is run on each filled sink; most plans have one
 */
public record Plan<S extends RowSink<S>>(List<Part<S>> parts, List<Analysis<S>> analyses) {
  /** With more measurements than this in one call, unused columns are not looked at. */
  public static final int MOST_SURVEYED = 50;

  /**
   * One test of a filled sink.
   *
   * @param name its name, if there are several
   * @param report runs the test; it may refuse the data
   * @param skipped counts the observations that this test skips, beyond those that the sink did
   */
  public record Analysis<S>(String name, Function<S, Document> report, ToLongFunction<S> skipped) {}

  /** Plans the same analysis of each part. */
  public Plan(List<Part<S>> parts, Function<S, Document> report) {
    this(parts, List.of(new Analysis<>("", report, sink -> 0)));
  }

  /** Returns the number of tests in each stratum. */
  public int size() {
    return parts.size() * analyses.size();
  }

  /** Runs the first or only analysis. */
  public Document report(S sink) {
    return analyses.get(0).report().apply(sink);
  }

  /** One measurement's name, and a maker of empty sinks for it. */
  public record Part<S>(String name, Supplier<S> sinks) {}

  /** Plans a single analysis. */
  public static <S extends RowSink<S>> Plan<S> of(Supplier<S> sinks, Function<S, Document> report) {
    return new Plan<>(List.of(new Part<>("", sinks)), report);
  }

  /** Plans an analysis for each layout. */
  public static Plan<Samples> ofSamples(
      List<Layout> layouts, Keep keep, Function<Samples, Document> report) {
    return ofSamples(layouts, keep, layout -> Survey.NONE, report);
  }

  /**
   * Plans the same for groups that must be independent, which is checked.
   *
   * @param offered the columns to look at for that, if they have no role
   */
  public static Plan<Samples> ofGroups(
      List<Layout> layouts, Keep keep, List<Column> offered, Function<Samples, Document> report) {
    List<Column> others = new ArrayList<>(layouts.size() > MOST_SURVEYED ? List.of() : offered);
    layouts.forEach(layout -> others.removeAll(layout.surveyed(List.of()).values()));
    return ofSamples(layouts, keep, layout -> layout.surveyed(others), report);
  }

  private static Plan<Samples> ofSamples(
      List<Layout> layouts,
      Keep keep,
      Function<Layout, Survey.Roles> roles,
      Function<Samples, Document> report) {
    List<Part<Samples>> parts = new ArrayList<>();
    for (Layout layout : layouts) {
      Supplier<Survey> surveys = Survey.of(roles.apply(layout));
      parts.add(new Part<>(layout.measurement(), () -> new Samples(layout, keep, surveys.get())));
    }
    return new Plan<>(
        parts,
        samples -> {
          Refusal.unless(
              samples.count() > 0, "there are no values of " + samples.layout().subject(), "");
          Document made = report.apply(samples);
          samples.warnings().forEach(made::warning);
          samples
              .survey()
              .flatMap(survey -> UnitCheck.of(survey, null, false))
              .ifPresent(made::note);
          return made;
        });
  }
}
