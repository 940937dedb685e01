package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BandLayer;
import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Look;
import dev.tailwise.report.figure.Marks;
import dev.tailwise.report.figure.OverheadLayer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Canvas.Anchor;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Scale;
import dev.tailwise.report.figure.draw.Scale.Tick;
import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.report.figure.draw.Type;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** One figure, laid out from the top: context, title, legend, frame, axis label and notes. */
final class Panel {
  static final int MARGIN = 10;

  /** The labels of rows may take this share of the width. */
  private static final double ROW_LABELS = 0.38;

  private static final int MOST_NOTE_LINES = 12;

  /** With this frame a panel still fits a printed page. */
  private static final double TALLEST_FRAME = 1060;

  private static final int MOST_NAMED_ROWS = 105;
  private static final int FEW_CATEGORIES = 15;
  private static final Color GRID = new Color(0xE6E9ED);

  /**
   * What the panels of a stack share.
   *
   * @param left the least room to the left of the frame
   * @param right the least room to its right
   * @param stretch the height of a frame, over its usual height
   */
  record Room(int width, double left, double right, double stretch) {}

  /**
   * A panel's place in a stack.
   *
   * @param frameHeight the usual height of the frame, unless it has a row for each category
   * @param last whether it is the lowest, which alone names the horizontal axis
   */
  record Slot(Scale horizontal, Room room, double frameHeight, boolean first, boolean last) {}

  private final Figure figure;
  private final int width;
  private final boolean last;
  private final Overheads overheads;
  private final RightAxis rightAxis;
  private final double titleTop;
  private final Shading shading;
  private final Ruler ruler;
  private final List<String> context;
  private final List<String> title;
  private final Legend legend;
  private final double legendTop;
  private final RuleLabels rules;
  private final List<String> verticalLabel;
  private final TickLabels beside;
  private final TickLabels below;
  private final Frame frame;
  private final Marks marks;
  private final List<String> horizontalLabel;
  private final PointLabels pointLabels;
  private final List<String> notes;

  /** Takes a line that says which analysis the figure belongs to, or "". */
  Panel(Figure figure, String context, Slot slot, Ruler ruler) {
    this.figure = figure;
    this.ruler = ruler;
    width = slot.room().width();
    last = slot.last();
    double textWidth = width - 2 * MARGIN;
    this.context = ruler.wrap(context, Type.TICK, textWidth, 2);
    List<Layer> layers = figure.layers();
    title = ruler.wrap(figure.title(), Type.TITLE, textWidth, 3);
    legend = new Legend(layers, textWidth, ruler);
    titleTop = (slot.first() ? MARGIN : 0) + height(this.context, Type.TICK);
    shading = new Shading(figure.layers(BandLayer.class));
    legendTop = titleTop + height(title, Type.TITLE) + (slot.first() && !title.isEmpty() ? 6 : 2);
    rules = new RuleLabels(figure, textWidth, ruler);
    Scale horizontal = slot.horizontal();
    Extent reach = Extent.vertical(layers);
    Scale vertical = Scales.of(figure.y(), reach);
    double height =
        slot.room().stretch() * frameHeight(figure.y().categories().size(), slot.frameHeight());
    verticalLabel = label(figure.y(), vertical, height);
    beside = TickLabels.beside(vertical, height, ROW_LABELS * width, ruler);
    rightAxis = new RightAxis(figure.second(), reach, height, ruler);
    double left =
        Math.max(
            slot.room().left(), MARGIN + height(verticalLabel, Type.LABEL) + 6 + beside.depth());
    double right =
        Math.max(
            slot.room().right(),
            MARGIN + Math.max(Math.max(6, rightAxis.room()), rules.roomOnTheRight()));
    double length = Math.max(20, width - right - left);
    overheads = new Overheads(figure.layers(OverheadLayer.class), horizontal, length, ruler);
    double top =
        legendTop
            + legend.height()
            + shading.roomAbove()
            + rules.roomAbove()
            + overheads.height()
            + 4;
    frame = new Frame(new Rectangle2D.Double(left, top, length, height), horizontal, vertical);
    marks = new Marks(figure, frame, ruler::width);
    below = TickLabels.below(horizontal, length, namesEachCategory(figure), left - 4, ruler);
    horizontalLabel =
        slot.last() ? label(figure.x(), horizontal, Math.max(length, textWidth / 2)) : List.of();
    pointLabels = new PointLabels(figure.layers(PointsLayer.class), frame, ruler);
    notes = ruler.wrap(omissions(slot.last()), Type.NOTE, textWidth, MOST_NOTE_LINES);
  }

  int height() {
    return (int) Math.ceil(notesTop() + height(notes, Type.NOTE) + (last ? MARGIN - 4 : 6));
  }

  /** Returns the room to the left of the frame. */
  double left() {
    return frame.box().getX();
  }

  /** Returns the room to the right of the frame. */
  double right() {
    return width - frame.box().getMaxX();
  }

  void draw(Canvas canvas) {
    shading.draw(canvas, frame, rules.roomAbove(), width, ruler);
    addGrid(canvas);
    marks.draw(canvas);
    addAxes(canvas);
    overheads.draw(canvas, frame);
    rightAxis.draw(canvas, frame);
    legend.drawSamples(canvas, marks, MARGIN, legendTop);

    Rectangle2D box = frame.box();
    write(canvas, context, Type.TICK, MARGIN, MARGIN, Anchor.START);
    write(canvas, title, Type.TITLE, MARGIN, titleTop, Anchor.START);
    legend.write(canvas, MARGIN, legendTop);
    for (int i = 0; i < verticalLabel.size(); i++) {
      double x = MARGIN + (i + 0.5) * Type.LABEL.lineHeight();
      canvas.text(verticalLabel.get(i), Type.LABEL, x, box.getCenterY(), Anchor.MIDDLE, 90);
    }
    beside.writeBeside(canvas, frame);
    if (namesCategories()) {
      below.writeBelow(canvas, frame, width, ruler);
    }
    write(canvas, horizontalLabel, Type.LABEL, box.getCenterX(), labelTop(), Anchor.MIDDLE);
    rules.write(canvas, frame, MARGIN, width - MARGIN);
    pointLabels.write(canvas);
    write(canvas, notes, Type.NOTE, MARGIN, notesTop(), Anchor.START);
    if (canvas.takesTips()) {
      marks.addTips(canvas);
    }
  }

  /** Writes lines downwards from a top edge. */
  static void write(
      Canvas canvas, List<String> lines, Type type, double x, double top, Anchor anchor) {
    for (int i = 0; i < lines.size(); i++) {
      canvas.text(lines.get(i), type, x, top + (i + 0.5) * type.lineHeight(), anchor);
    }
  }

  static double height(List<String> lines, Type type) {
    return lines.size() * type.lineHeight();
  }

  /** Lines lead the eye along the rows of a list, and along a chart's long sequence. */
  private void addGrid(Canvas canvas) {
    Rectangle2D box = frame.box();
    if (frame.vertical().hasCategories()
        || frame.horizontal() instanceof RowScale
        || frame.horizontal() instanceof TimeScale) {
      Trace grid = new Trace();
      beside
          .ticks()
          .forEach(
              tick ->
                  grid.segment(
                      box.getX(),
                      frame.along(tick.share()),
                      box.getMaxX(),
                      frame.along(tick.share())));
      canvas.line(grid, GRID, 1);
    }
  }

  private void addAxes(Canvas canvas) {
    Rectangle2D box = frame.box();
    Trace edge =
        new Trace()
            .add(box.getX(), box.getY())
            .segment(box.getX(), box.getMaxY(), box.getMaxX(), box.getMaxY());
    for (Tick tick : beside.ticks()) {
      edge.segment(
          box.getX() - 4, frame.along(tick.share()), box.getX(), frame.along(tick.share()));
    }
    for (Tick tick : below.ticks()) {
      edge.segment(
          frame.across(tick.share()), box.getMaxY(), frame.across(tick.share()), box.getMaxY() + 4);
    }
    canvas.line(edge, Look.INK, 1);
  }

  /** In a stack, names that are slanted or wrapped are written once, at the foot. */
  private boolean namesCategories() {
    return last
        || below.depth() <= TickLabels.GAP + Type.TICK.lineHeight()
        || !frame.horizontal().hasCategories();
  }

  /** Returns sentences on what the figure leaves out. */
  private String omissions(boolean last) {
    List<String> sentences = new ArrayList<>(List.of(figure.note()));
    if (last && marks.areThinned()) {
      sentences.add("Points that overlap are drawn once.");
    }
    if (!figure.note().isEmpty() && marks.areStacked()) {
      sentences.add("Equal values are stacked about their level.");
    }
    sentences.add(pointLabels.note());
    int rows = figure.y().categories().size();
    if (beside.ticks().size() < rows) {
      sentences.add("Rows: " + beside.ticks().size() + " of " + rows + " are named.");
    }
    int columns = figure.x().categories().size();
    if (last && namesEachCategory(figure) && below.ticks().size() < columns) {
      sentences.add(below.ticks().size() + " of the " + columns + " groups are named.");
    }
    if (legend.leftOut() > 0) {
      sentences.add("The legend leaves out " + legend.leftOut() + " more.");
    }
    sentences.removeIf(String::isEmpty);
    return String.join(" ", sentences);
  }

  /**
   * Returns an axis's label in lines. The qualifier of its scale has a line of its own if need be.
   */
  private List<String> label(Axis axis, Scale scale, double length) {
    String whole = axis.label() + " " + scale.qualifier();
    if (scale.qualifier().isEmpty() || ruler.width(whole, Type.LABEL) <= length) {
      return ruler.wrap(whole, Type.LABEL, length, 3);
    }
    List<String> lines = new ArrayList<>(ruler.wrap(axis.label(), Type.LABEL, length, 1));
    lines.addAll(ruler.wrap(scale.qualifier(), Type.LABEL, length, 2));
    return lines;
  }

  private double labelTop() {
    return frame.box().getMaxY() + (namesCategories() ? below.depth() : TickLabels.GAP) + 2;
  }

  private double notesTop() {
    return labelTop() + height(horizontalLabel, Type.LABEL) + (notes.isEmpty() ? 0 : 6);
  }

  private static double frameHeight(int rows, double usual) {
    if (rows == 0) {
      return usual;
    }
    return rows > MOST_NAMED_ROWS
        ? 2 * usual
        : Math.min(TALLEST_FRAME, Math.min(40 + 26 * rows, 110 + 16 * rows));
  }

  /** Tells unrelated categories from points in a sequence, of which a few names are enough. */
  private static boolean namesEachCategory(Figure figure) {
    return figure.x().categories().size() <= FEW_CATEGORIES
        || figure.layers().stream().anyMatch(Layer::showsGroups)
        || !figure.hasPoints();
  }
}
