package dev.tailwise.cli.command.plan;

import dev.tailwise.cli.input.RowSink;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.input.sink.Layout;
import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.report.document.Document;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a command does with a file: sinks to fill in one pass, and how to report each.
 *
 * @param parts one for each measurement that is analysed
 * @param report runs the test on a filled sink; it may refuse the data
 */
public record Plan<S extends RowSink<S>>(List<Part<S>> parts, Function<S, Document> report) {
  /** One measurement's name, and a maker of empty sinks for it. */
  public record Part<S>(String name, Supplier<S> sinks) {}

  /** Plans a single analysis. */
  public static <S extends RowSink<S>> Plan<S> of(Supplier<S> sinks, Function<S, Document> report) {
    return new Plan<>(List.of(new Part<>("", sinks)), report);
  }

  /** Plans an analysis for each layout. */
  public static Plan<Samples> ofSamples(
      List<Layout> layouts, Keep keep, Function<Samples, Document> report) {
    return new Plan<>(
        layouts.stream()
            .map(layout -> new Part<>(layout.measurement(), () -> new Samples(layout, keep)))
            .toList(),
        samples -> {
          Refusal.unless(
              samples.count() > 0, "there are no values of " + samples.layout().subject(), "");
          Document made = report.apply(samples);
          samples.warnings().forEach(made::warning);
          return made;
        });
  }
}
