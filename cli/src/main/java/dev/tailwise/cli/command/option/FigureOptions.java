package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.report.figure.PlotChoice;
import dev.tailwise.report.figure.Size;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a figure, and its texts and size. */
@Under(Heading.FIGURES)
final class FigureOptions {
  @Option(
      names = "--figure",
      paramLabel = "NAME",
      description = "Draw another figure, such as qq, or all. A wrong name lists the right ones.")
  private @Nullable String figure;

  @Option(names = "--title", paramLabel = "TEXT", description = "The figure's title; '' for none.")
  private @Nullable String title;

  @Option(
      names = "--caption",
      paramLabel = "TEXT",
      description = "The figure's caption; '' for none.")
  private @Nullable String caption;

  @Option(
      names = "--x-label",
      paramLabel = "TEXT",
      description = "The label of the horizontal axis.")
  private @Nullable String xLabel;

  @Option(names = "--y-label", paramLabel = "TEXT", description = "The label of the vertical axis.")
  private @Nullable String yLabel;

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      description = "The width, or width and height, on paper: 85mm, 170x90mm or 3.5x2.5in.")
  private @Nullable String size;

  PlotChoice choice() {
    Map<PlotChoice.Text, String> texts = new EnumMap<>(PlotChoice.Text.class);
    Optional.ofNullable(title).ifPresent(text -> texts.put(PlotChoice.Text.TITLE, text));
    Optional.ofNullable(caption).ifPresent(text -> texts.put(PlotChoice.Text.CAPTION, text));
    Optional.ofNullable(xLabel).ifPresent(text -> texts.put(PlotChoice.Text.X_LABEL, text));
    Optional.ofNullable(yLabel).ifPresent(text -> texts.put(PlotChoice.Text.Y_LABEL, text));
    return new PlotChoice(figure, texts, size == null ? null : Size.parse(size));
  }
}
