package dev.tailwise.cli.report.figure.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Gathers lines, markers and regions as the series of one bare chart whose unit is the pixel. */
final class Painter {
  private static final Color CLEAR = new Color(0, true);
  private static final double DASH_GAP = 5;

  private final XYChart chart;

  Painter(int width, int height) {
    chart = new XYChart(width, height);
    XYStyler style = chart.getStyler();
    style.setChartTitleVisible(false).setLegendVisible(false).setPlotBorderVisible(false);
    style.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    style.setChartPadding(0).setPlotContentSize(1);
    style.setAxisTitlesVisible(false).setAxisTicksVisible(false).setPlotMargin(0);
    style.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false);
    // With no room for a tick, XChart measures no label, and so needs no font.
    style
        .setXAxisTickMarkSpacingHint(Integer.MAX_VALUE)
        .setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    style.setXAxisMin(0.0).setXAxisMax((double) width);
    style.setYAxisMin(0.0).setYAxisMax((double) height);
  }

  void line(Trace trace, Color colour, double width) {
    XYSeries series = add(trace, XYSeriesRenderStyle.Line);
    series.setLineColor(colour);
    series.setLineStyle(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }

  /** Adds a line in a look's colour and dashes. */
  void line(Trace trace, Look look, double width) {
    line(look.dash() > 0 ? trace.dashed(look.dash(), DASH_GAP) : trace, look.colour(), width);
  }

  void region(Trace outline, Color colour) {
    add(outline, XYSeriesRenderStyle.PolygonArea).setFillColor(colour);
  }

  void markers(Trace trace, Look look, int size) {
    XYSeries series = add(trace, XYSeriesRenderStyle.Scatter);
    series.setMarkerColor(look.colour());
    series.setMarker(
        new Marker() {
          @Override
          public void paint(Graphics2D graphics, double x, double y, int chartWideSize) {
            look.marker().paint(graphics, x, y, size);
          }
        });
  }

  void paint(Graphics2D graphics) {
    chart.paint(graphics, chart.getWidth(), chart.getHeight());
  }

  private XYSeries add(Trace points, XYSeriesRenderStyle style) {
    // XChart refuses an empty series, and two of one name.
    Trace trace = points.size() > 0 ? points : new Trace().lift();
    XYSeries series =
        chart.addSeries(
            Integer.toString(chart.getSeriesMap().size()),
            IntStream.range(0, trace.size()).mapToDouble(trace::x).toArray(),
            IntStream.range(0, trace.size())
                .mapToDouble(i -> chart.getHeight() - trace.y(i))
                .toArray());
    series.setXYSeriesRenderStyle(style);
    series.setMarker(SeriesMarkers.NONE);
    series.setLineStyle(SeriesLines.NONE);
    return series;
  }
}
