package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.report.builder.PointTable;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.format.Format;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a watch prints. Once the output has failed it stays failed, since a verdict may have been
 * lost in it.
 */
final class Verdicts {
  private static final int EPISODES_TOLD = 5;

  private final Streams streams;
  private final Format format;
  private final PointTable columns;

  /** One JSON document, or Markdown, needs every point at the end. */
  private final List<ChartPoint> unprinted = new ArrayList<>();

  private @Nullable ChartPoint last;
  private @Nullable IOException failure;

  private interface Printing {
    void run() throws IOException;
  }

  Verdicts(Streams streams, Format format, PointTable columns) {
    this.streams = streams;
    this.format = format;
    this.columns = columns;
  }

  /** Returns whether each verdict is printed as it is made. */
  boolean areStreamed() {
    return format == Format.TEXT || format.isRowsOnly();
  }

  void add(ChartPoint point) {
    if (format == Format.TEXT) {
      line(columns.line(point));
    } else if (areStreamed()) {
      print(
          () ->
              format.writeRow(
                  columns.forData(List.of(point), 0).data(0), last == null, streams.out()));
    } else {
      unprinted.add(point);
    }
    last = point;
  }

  /**
   * Returns the points that the last report needs: all if none was printed, and otherwise the last.
   */
  List<ChartPoint> forReport() {
    return areStreamed() ? Stream.ofNullable(last).toList() : unprinted;
  }

  /** Prints a line, if the output is text. */
  void line(String text) {
    if (format == Format.TEXT) {
      print(() -> streams.out().write(SafeText.of(text) + "\n"));
    }
  }

  void summary(ChartResult charted, long points, long skipped) {
    line(
        Digits.count(charted.signalCount(), "signal")
            + " in "
            + Digits.count(points, "point")
            + (skipped > 0 ? "; " + Digits.count(skipped, "row") + " skipped" : "")
            + ".");
    charted.episodes().stream().limit(EPISODES_TOLD).forEach(episode -> line(episode + "."));
  }

  /** Sends on what has been printed, and returns whether all of it has gone out. */
  boolean deliver() {
    print(streams.out()::flush);
    return failure == null;
  }

  void requireSound() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  /** Writes to standard error, after the verdicts so far. */
  void tell(String message) {
    deliver();
    streams.tell("tailwise: " + message);
  }

  private void print(Printing printing) {
    try {
      if (failure == null) {
        printing.run();
      }
    } catch (IOException e) {
      failure = e;
    }
  }
}
