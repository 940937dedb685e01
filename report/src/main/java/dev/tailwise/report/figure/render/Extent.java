package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Layer;
import java.util.Arrays;
import java.util.List;

/** The finite coordinates that a figure's layers reach along one axis. */
final class Extent {
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private boolean whole = true;
  private boolean grounded;

  private Extent() {}

  static Extent horizontal(List<Layer> layers) {
    Extent extent = new Extent();
    for (Layer layer : layers) {
      if (layer instanceof Layer.Line line) {
        extent.include(line.x());
      } else if (layer instanceof Layer.Points points) {
        extent.include(points.x());
      } else if (layer instanceof Layer.Area area) {
        extent.include(area.x());
      } else if (layer instanceof Layer.Bars bars) {
        extent.include(bars.x());
      } else if (layer instanceof Layer.Intervals intervals) {
        extent.include(intervals, !intervals.upright());
      } else if (layer instanceof Layer.Ribbon ribbon) {
        extent.include(ribbon.x());
      } else if (layer instanceof Layer.Boundary boundary) {
        extent.reach(boundary.x());
      } else if (layer instanceof Layer.Band band) {
        extent.reach(band.from());
        extent.reach(band.to());
      }
    }
    double halfBar = barSpacing(layers) / 2;
    for (Layer layer : layers) {
      if (layer instanceof Layer.Bars bars) {
        for (double x : bars.x()) {
          extent.reach(x - halfBar);
          extent.reach(x + halfBar);
        }
      }
    }
    return extent;
  }

  static Extent vertical(List<Layer> layers) {
    Extent extent = new Extent();
    for (Layer layer : layers) {
      if (layer instanceof Layer.Line line) {
        extent.include(line.y());
      } else if (layer instanceof Layer.Points points) {
        extent.include(points.y());
      } else if (layer instanceof Layer.Area area) {
        extent.include(area.y()).include(0).grounded = true;
      } else if (layer instanceof Layer.Bars bars) {
        extent.include(bars.height()).include(0).grounded = true;
      } else if (layer instanceof Layer.Intervals intervals) {
        extent.include(intervals, intervals.upright());
      } else if (layer instanceof Layer.Ribbon ribbon) {
        extent.include(ribbon.lower()).include(ribbon.upper());
      } else if (layer instanceof Layer.Swarm swarm) {
        extent.include(swarm.y());
      } else if (layer instanceof Layer.Box box) {
        extent.include(box.five());
      } else if (layer instanceof Layer.Blocks blocks) {
        extent.include(blocks.to()).include(0).grounded = true;
      } else if (layer instanceof Layer.Level level) {
        extent.include(level.y());
      }
    }
    return extent;
  }

  static Extent between(double least, double greatest) {
    Extent extent = new Extent().include(least, greatest);
    extent.whole = false;
    return extent;
  }

  /** Returns the least distance between the positions of bars, or 1 if they have only one. */
  static double barSpacing(List<Layer> layers) {
    double[] x =
        layers.stream()
            .flatMapToDouble(
                layer -> Arrays.stream(layer instanceof Layer.Bars bars ? bars.x() : new double[0]))
            .sorted()
            .toArray();
    double spacing = Double.POSITIVE_INFINITY;
    for (int i = 1; i < x.length; i++) {
      spacing = x[i] > x[i - 1] ? Math.min(spacing, x[i] - x[i - 1]) : spacing;
    }
    return Double.isFinite(spacing) ? spacing : 1;
  }

  double least() {
    return least <= greatest ? least : 0;
  }

  double greatest() {
    return least <= greatest ? greatest : 0;
  }

  /** Returns whether the data are whole numbers, between which a tick would mean nothing. */
  boolean isWhole() {
    return whole;
  }

  /** Returns whether bars or areas stand on the axis, with nothing below them. */
  boolean isGrounded() {
    return grounded && least == 0 && greatest > 0;
  }

  private void include(Layer.Intervals intervals, boolean along) {
    if (along) {
      include(intervals.lower()).include(intervals.centre()).include(intervals.upper()).whole =
          false;
    } else {
      include(intervals.at());
    }
  }

  private Extent include(double... values) {
    for (double value : values) {
      reach(value);
      whole &= value == Math.rint(value) || Double.isNaN(value);
    }
    return this;
  }

  private void reach(double value) {
    if (Double.isFinite(value)) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
    }
  }
}
