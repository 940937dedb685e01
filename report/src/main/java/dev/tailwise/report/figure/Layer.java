package dev.tailwise.report.figure;

import dev.tailwise.message.Names;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.report.figure.draw.Type;
import dev.tailwise.text.Digits;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** One kind of mark in a figure. A layer with an empty name stays out of the legend. */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public interface Layer {
  /** In a layer with more marks, none shows a tip: they could not be told apart. */
  int MOST_TIPS = 3000;

  String name();

  Role role();

  /** Widens the extents of the two axes to hold it. */
  void extend(Extent across, Extent up);

  /** Returns a phrase for those who cannot see it, or "" if it is too slight to mention. */
  String description();

  /** Returns what stands for it in the legend. */
  Sample sample();

  void draw(Pen pen);

  /** Gives the texts that a page shows while the pointer is over its marks. */
  void addTips(Tips tips);

  /** Draws what no other layer may hide. */
  default void drawOnTop(Pen pen) {}

  /** Returns how many single points it puts at their own coordinates, where they may crowd. */
  default int pointCount() {
    return 0;
  }

  /** Returns whether each mark stands for a group, whose name the axis should then show. */
  default boolean showsGroups() {
    return false;
  }

  /** Returns whether it shares another layer's entry in the legend of a figure. */
  default boolean sharesEntry(Layer other, Figure figure) {
    return isLike(other);
  }

  /** Returns whether another layer has the same name and role, and so looks the same. */
  default boolean isLike(Layer other) {
    return role() == other.role() && name().equals(other.name());
  }

  /** Points joined in order. */
  record Line(String name, Role role, double[] x, double[] y) implements Layer {
    private static final int MOST_MARKED_CATEGORIES = 60;

    @Override
    public void extend(Extent across, Extent up) {
      across.include(x);
      up.include(y);
    }

    @Override
    public String description() {
      return Description.named("a line", name);
    }

    @Override
    public Sample sample() {
      return (pen, left, middle) -> {
        Sample.LINE.draw(pen, left, middle);
        addMarkers(pen, new Trace().add(left + Sample.WIDTH / 2, middle));
      };
    }

    @Override
    public void draw(Pen pen) {
      Trace trace = pen.frame().trace(x, y);
      if (role == Role.OBSERVED) {
        pen.canvas().line(trace, pen.look().tint(0.42), 0.8);
      } else if (onlyLeadsTheEye(pen.figure())) {
        double strength = pen.marks().mostPoints() > 300 ? 0.4 : 0.6;
        pen.canvas().line(trace.envelope(), pen.look().tint(strength), 1.2);
      } else {
        pen.line(trace.envelope(), role == Role.DATA ? 1.8 : role == Role.REFERENCE ? 1.2 : 1.5);
        addMarkers(pen, trace);
      }
    }

    @Override
    public void addTips(Tips tips) {}

    /** Returns whether it is unnamed, and other layers have a marker for each of its points. */
    private boolean onlyLeadsTheEye(Figure figure) {
      return role == Role.DATA
          && name.isEmpty()
          && figure.layers().stream().mapToInt(Layer::pointCount).sum()
              >= Arrays.stream(y).filter(value -> !Double.isNaN(value)).count();
    }

    /** A line gets markers where it joins a few categories, and nothing else marks them. */
    private void addMarkers(Pen pen, Trace at) {
      Figure figure = pen.figure();
      boolean few = pen.frame().horizontal().hasCategories() && x.length <= MOST_MARKED_CATEGORIES;
      boolean marked = figure.hasPoints() || !figure.layers(Layer.Intervals.class).isEmpty();
      if (role == Role.DATA && (few || x.length == 1) && !marked) {
        pen.markers(at, pen.look().markerSize() + 2);
      }
    }
  }

  /**
   * Markers.
   *
   * @param labels what is written beside each, or nothing
   * @param tips what the pointer shows of each, or nothing for its coordinates
   */
  record Points(
      String name, Role role, double[] x, double[] y, List<String> labels, List<String> tips)
      implements Layer {
    /** With more signals than this, those in one pixel share a marker. */
    private static final int MOST_SIGNALS = 20_000;

    public Points(String name, Role role, double[] x, double[] y, List<String> labels) {
      this(name, role, x, y, labels, List.of());
    }

    @Override
    public void extend(Extent across, Extent up) {
      across.include(x);
      up.include(y);
    }

    @Override
    public String description() {
      return Description.named(Digits.count(x.length, "point"), name) + Description.list(labels);
    }

    @Override
    public Sample sample() {
      return Sample.marker(role);
    }

    @Override
    public void draw(Pen pen) {
      Trace trace = pen.frame().trace(x, y);
      boolean signal = role == Role.SIGNAL;
      if (x.length > (signal ? MOST_SIGNALS : Marks.MOST_POINTS)) {
        trace = trace.onePerSquare(signal ? 1 : 2);
      }
      Look look = pen.look();
      int crowd = role == Role.DATA || look.pale() ? pen.marks().mostPoints() : x.length;
      int shrink = crowd > 1000 ? 4 : crowd > 300 ? 3 : crowd > 80 ? 2 : 0;
      pen.markers(trace, look.markerSize() - (look.pale() ? Math.min(3, shrink) : shrink));
    }

    @Override
    public void addTips(Tips page) {
      page.points(x, y, i -> tips.isEmpty() ? page.place(name, x[i], y[i]) : tips.get(i));
    }

    @Override
    public int pointCount() {
      return x.length;
    }

    /** Observations share the entry of the line fitted to them, unless intervals mark that. */
    @Override
    public boolean sharesEntry(Layer other, Figure figure) {
      boolean scatter = role == Role.OBSERVED && name.equals(other.name());
      return isLike(other) || (scatter && figure.layers(Layer.Intervals.class).isEmpty());
    }
  }

  /**
   * Markers at the heights y, moved sideways from x just enough that none hides another.
   *
   * @param reach how far they may move, in the units of x
   */
  record Swarm(String name, Role role, double x, double reach, double[] y, List<String> tips)
      implements Layer {
    @Override
    public void extend(Extent across, Extent up) {
      up.include(y);
    }

    @Override
    public String description() {
      return Description.named(Digits.count(y.length, "point"), name);
    }

    @Override
    public Sample sample() {
      return Sample.marker(role);
    }

    @Override
    public void draw(Pen pen) {
      Swarms swarms = pen.marks().swarms();
      pen.markers(swarms.place(this), swarms.markerSize());
    }

    @Override
    public void addTips(Tips page) {
      page.points(page.marks().swarms().place(this), tips::get);
    }
  }

  /**
   * A box with whiskers.
   *
   * @param reach half its width, in the units of x
   * @param five the lower whisker's end, the three quartiles, and the upper whisker's end
   */
  record Box(String name, Role role, double x, double reach, double[] five) implements Layer {
    private static final double WIDEST_HALF = 32;

    @Override
    public void extend(Extent across, Extent up) {
      up.include(five);
    }

    @Override
    public String description() {
      return Description.named("a box", name);
    }

    @Override
    public Sample sample() {
      return Sample.LINE;
    }

    @Override
    public void draw(Pen pen) {
      double at = pen.frame().x(x);
      double half = half(pen.frame());
      double[] y = Arrays.stream(five).map(pen.frame()::y).toArray();
      Trace box = new Trace().box(at - half, y[3], at + half, y[1]);
      Trace whiskers =
          new Trace()
              .segment(at, y[0], at, y[1])
              .segment(at, y[3], at, y[4])
              .segment(at - half / 2, y[0], at + half / 2, y[0])
              .segment(at - half / 2, y[4], at + half / 2, y[4]);
      pen.canvas().region(box, pen.look().tint(role == Role.ESTIMATE ? 0.05 : 0.2));
      pen.solid(box, 1);
      pen.solid(whiskers, 1);
    }

    /** No crowd of points hides the median. */
    @Override
    public void drawOnTop(Pen pen) {
      double at = pen.frame().x(x);
      double half = half(pen.frame());
      double y = pen.frame().y(five[2]);
      pen.solid(new Trace().segment(at - half + 0.5, y, at + half - 0.5, y), 2.2);
    }

    @Override
    public void addTips(Tips tips) {
      Axis up = tips.figure().y();
      String quartiles = up.describe(five[1]) + " to " + up.describe(five[3]);
      String text = "median " + up.describe(five[2]) + ", quartiles " + quartiles;
      tips.rectangle(name, x, reach, five[1], five[3], text);
    }

    @Override
    public boolean showsGroups() {
      return true;
    }

    private double half(Frame frame) {
      return Math.min(WIDEST_HALF, frame.length(x, reach));
    }
  }

  /** The region between two curves. */
  record Ribbon(String name, Role role, double[] x, double[] lower, double[] upper)
      implements Layer {
    @Override
    public void extend(Extent across, Extent up) {
      across.include(x);
      up.include(lower).include(upper);
    }

    @Override
    public String description() {
      return Description.named("a shaded area", name);
    }

    @Override
    public Sample sample() {
      return Sample.NONE;
    }

    @Override
    public void draw(Pen pen) {
      Trace outline = pen.frame().trace(x, lower);
      for (int i = x.length - 1; i >= 0; i--) {
        outline.add(pen.frame().x(x[i]), pen.frame().y(upper[i]));
      }
      pen.canvas().region(outline, pen.look().veil(0.16));
    }

    @Override
    public void addTips(Tips tips) {}
  }

  /**
   * One part of each of several stacked bars, with its text where that fits.
   *
   * @param part its place among the parts, from 0 for the darkest to 1 for the lightest
   */
  record Blocks(
      String name,
      Role role,
      double[] x,
      double[] from,
      double[] to,
      List<String> texts,
      double part)
      implements Layer {
    /** Half the width of a bar, as a share of its slot. */
    private static final double REACH = 0.36;

    private static final double WIDEST_HALF = 48;

    /** Up to this place among the parts, a block is dark enough for white text. */
    private static final double DARK = 0.42;

    @Override
    public void extend(Extent across, Extent up) {
      up.include(to).ground();
    }

    @Override
    public String description() {
      return Description.named("shares", name) + Description.list(texts);
    }

    @Override
    public Sample sample() {
      return Sample.swatch(look -> Look.shade(part), look -> Look.INK);
    }

    @Override
    public void draw(Pen pen) {
      Frame frame = pen.frame();
      Type type = part <= DARK ? Type.ON_DARK : Type.ON_LIGHT;
      for (int i = 0; i < x.length; i++) {
        double at = frame.x(x[i]);
        double half = Math.min(WIDEST_HALF, frame.length(x[i], REACH));
        double top = frame.y(to[i]);
        double bottom = frame.y(from[i]);
        if (bottom > top) {
          Trace box = new Trace().box(at - half, top, at + half, bottom);
          pen.canvas().region(box, Look.shade(part));
          pen.canvas().line(box, Look.INK, half > 3 ? 0.6 : 0.1);
        }
        if (bottom - top >= type.size + 1 && pen.marks().width(texts.get(i), type) <= 2 * half) {
          pen.canvas().text(texts.get(i), type, at, (top + bottom) / 2, Canvas.Anchor.MIDDLE);
        }
      }
    }

    @Override
    public void addTips(Tips tips) {
      if (x.length <= MOST_TIPS) {
        for (int i = 0; i < x.length; i++) {
          tips.rectangle(name, x[i], REACH, from[i], to[i], texts.get(i));
        }
      }
    }
  }

  /**
   * A text above the frame: over one place, or on a bracket between two. A panel sets them all
   * together, in {@code Overheads}, so that none touches another.
   */
  record Overhead(String text, double from, double to) implements Layer {
    @Override
    public String name() {
      return "";
    }

    @Override
    public Role role() {
      return Role.ESTIMATE;
    }

    @Override
    public void extend(Extent across, Extent up) {}

    @Override
    public String description() {
      return "the mark " + Names.quote(text);
    }

    @Override
    public Sample sample() {
      return Sample.NONE;
    }

    @Override
    public void draw(Pen pen) {}

    @Override
    public void addTips(Tips tips) {}
  }

  /** Bars from 0. Where several layers have a bar at one place, their bars stand abreast. */
  record Bars(String name, Role role, double[] x, double[] height) implements Layer {
    private static final double WIDEST = 90;

    @Override
    public void extend(Extent across, Extent up) {
      across.includeSlots(x);
      up.include(height).ground();
    }

    @Override
    public String description() {
      return Description.named(Digits.count(x.length, "bar"), name);
    }

    @Override
    public Sample sample() {
      return Sample.swatch(Look::fill, Look::colour);
    }

    @Override
    public void draw(Pen pen) {
      if (x.length == 0) {
        return;
      }
      Frame frame = pen.frame();
      List<Layer.Bars> all = pen.figure().layers(Layer.Bars.class);
      double[] places = all.stream().flatMapToDouble(bars -> Arrays.stream(bars.x)).toArray();
      double halfSlot = frame.x(x[0] + Extent.spacing(places) / 2) - frame.x(x[0]);
      int abreast = Arrays.stream(places).distinct().count() < places.length ? all.size() : 1;
      double width = Math.min(WIDEST, 1.5 * halfSlot / abreast);
      double shift = abreast == 1 ? 0 : (all.indexOf(this) - (abreast - 1) / 2.0) * width;
      double ground = frame.y(0);
      Trace outline = new Trace();
      for (int i = 0; i < x.length; i++) {
        double at = frame.x(x[i]) + shift;
        double top = frame.y(height[i]);
        if (width < 2) {
          outline.add(at, ground).add(at, top).add(at, ground);
        } else {
          outline.box(at - width / 2, top, at + width / 2, ground);
        }
      }
      if (width < 2) {
        pen.canvas().line(outline.envelope(), pen.look().fill(), 1.5);
      } else {
        pen.canvas().region(outline, pen.look().fill());
        pen.solid(outline, width < 8 ? 0.5 : 1);
      }
    }

    @Override
    public void addTips(Tips tips) {
      tips.points(x, height, i -> tips.place(name, x[i], height[i]));
    }

    @Override
    public boolean showsGroups() {
      return true;
    }
  }

  /** The region between a curve and 0. */
  record Area(String name, Role role, double[] x, double[] y) implements Layer {
    @Override
    public void extend(Extent across, Extent up) {
      across.include(x);
      up.include(y).ground();
    }

    @Override
    public String description() {
      return Description.named("a shaded area", name);
    }

    @Override
    public Sample sample() {
      return Sample.swatch(Look::fill, Look::colour);
    }

    @Override
    public void draw(Pen pen) {
      Trace curve = pen.frame().trace(x, y).envelope();
      if (curve.size() > 0) {
        double ground = pen.frame().y(0);
        curve.add(curve.x(curve.size() - 1), ground).add(curve.x(0), ground);
        pen.canvas().region(curve, pen.look().fill());
      }
    }

    @Override
    public void addTips(Tips tips) {}
  }

  /**
   * Intervals with a marker at each centre. An end may be infinite.
   *
   * @param at their places on the other axis
   * @param upright whether they run up, and not across
   */
  record Intervals(
      String name,
      Role role,
      double[] at,
      double[] lower,
      double[] centre,
      double[] upper,
      boolean upright)
      implements Layer {
    /** Returns whether an interval runs on without end, and so gets an arrowhead. */
    public boolean hasOpenEnd() {
      return Arrays.stream(lower).anyMatch(Double::isInfinite)
          || Arrays.stream(upper).anyMatch(Double::isInfinite);
    }

    @Override
    public void extend(Extent across, Extent up) {
      (upright ? across : up).include(at);
      (upright ? up : across).reach(lower).reach(centre).reach(upper).allowFractions();
    }

    @Override
    public String description() {
      return Description.named(Digits.count(at.length, "interval"), name);
    }

    /** Where a line joins the centres, the line's own sample is the stroke. */
    @Override
    public Sample sample() {
      return (pen, left, middle) -> {
        if (pen.figure().layers(Layer.Line.class).stream().noneMatch(this::isLike)) {
          pen.solid(new Trace().segment(left, middle, left + Sample.WIDTH, middle), 1.5);
        }
        pen.markers(new Trace().add(left + Sample.WIDTH / 2, middle), pen.look().markerSize());
      };
    }

    @Override
    public void draw(Pen pen) {
      Frame frame = pen.frame();
      DoubleUnaryOperator place = upright ? frame::x : frame::y;
      DoubleUnaryOperator along = upright ? frame::y : frame::x;
      double pitch = Math.abs(place.applyAsDouble(1) - place.applyAsDouble(0));
      boolean roomy =
          pitch >= (upright ? 30 : 14)
              || pitch == 0
              || !(upright ? frame.horizontal() : frame.vertical()).hasCategories();
      double cap = roomy ? 4 : pitch >= 8 ? 2 : 0;
      Trace lines = new Trace();
      for (int i = 0; i < at.length; i++) {
        double own = place.applyAsDouble(at[i]);
        double[] ends = {along.applyAsDouble(lower[i]), along.applyAsDouble(upper[i])};
        lines.segment(ends[0], own, ends[1], own);
        for (int end = 0; end < 2 && cap > 0; end++) {
          // An open end gets an arrowhead in place of a bar.
          boolean open = Double.isInfinite(end == 0 ? lower[i] : upper[i]);
          double back = ends[end] + (open ? 2 * cap * Math.signum(ends[1 - end] - ends[end]) : 0);
          lines.add(back, own - cap).segment(ends[end], own, back, own + cap);
        }
      }
      Color colour = cap > 0 ? pen.look().colour() : pen.look().tint(0.45);
      pen.canvas().line(upright ? lines.transposed() : lines, colour, roomy ? 1.5 : 1.1);
      pen.markers(
          upright ? frame.trace(at, centre) : frame.trace(centre, at),
          pen.look().markerSize() + (roomy ? 0.5 : cap > 0 ? -2 : -4));
    }

    @Override
    public void addTips(Tips tips) {
      tips.points(upright ? at : centre, upright ? centre : at, i -> tip(tips, i));
    }

    @Override
    public boolean showsGroups() {
      return true;
    }

    private String tip(Tips tips, int i) {
      Figure figure = tips.figure();
      DoubleFunction<String> value = upright ? y -> tips.height(at[i], y) : figure.x()::describe;
      String where = Tips.named(name, upright ? figure.x() : figure.y(), at[i]);
      String ends = value.apply(lower[i]) + " to " + value.apply(upper[i]);
      return where + ": " + value.apply(centre[i]) + " (" + ends + ")";
    }
  }

  /**
   * A shaded stretch of the horizontal axis, with its name above it. A panel paints them all
   * together, in {@code Shading}, behind its grid and its other layers.
   *
   * @param strong whether it is darker, to stand out among other bands
   */
  record Band(String name, Role role, double from, double to, boolean strong) implements Layer {
    @Override
    public void extend(Extent across, Extent up) {
      across.reach(from, to);
    }

    @Override
    public String description() {
      return strong ? Description.named("a shaded band", name) : "";
    }

    @Override
    public Sample sample() {
      return Sample.NONE;
    }

    @Override
    public void draw(Pen pen) {}

    @Override
    public void addTips(Tips tips) {}
  }

  /** A horizontal line across the figure, with its name on the right. */
  record Level(String name, Role role, double y) implements Layer {
    @Override
    public void extend(Extent across, Extent up) {
      up.include(y);
    }

    @Override
    public String description() {
      return Description.named("a horizontal line", name);
    }

    @Override
    public Sample sample() {
      return Sample.NONE;
    }

    @Override
    public void draw(Pen pen) {
      Frame frame = pen.frame();
      pen.line(new Trace().segment(frame.across(0), frame.y(y), frame.across(1), frame.y(y)), 1.5);
    }

    @Override
    public void addTips(Tips tips) {}
  }

  /** A vertical line across the figure, with its name above. */
  record Boundary(String name, Role role, double x) implements Layer {
    @Override
    public void extend(Extent across, Extent up) {
      across.reach(x);
    }

    @Override
    public String description() {
      return Description.named("a vertical line", name);
    }

    @Override
    public Sample sample() {
      return Sample.NONE;
    }

    @Override
    public void draw(Pen pen) {
      Frame frame = pen.frame();
      double at = frame.x(x);
      pen.line(new Trace().segment(at, frame.box().getY(), at, frame.box().getMaxY()), 1.5);
    }

    @Override
    public void addTips(Tips tips) {}
  }
}
