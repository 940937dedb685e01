package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.render.Canvas.Anchor;
import dev.tailwise.report.figure.render.Scale.Tick;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** One figure, laid out from the top: context, title, legend, frame, axis label and notes. */
final class Panel {
  static final int WIDTH = 860;
  static final int MARGIN = 16;
  static final int TEXT_WIDTH = WIDTH - 2 * MARGIN;

  /** With this frame a panel still fits a printed page. */
  private static final double TALLEST_FRAME = 1060;

  private static final int MOST_NAMED_ROWS = 105;
  private static final int FEW_CATEGORIES = 15;
  private static final Color GRID = new Color(0xE6E9ED);
  private static final Color EDGE = new Color(0x9AA3AD);

  /**
   * A panel's place in a stack.
   *
   * @param left the least room to the left of the frame
   * @param right the least room to its right
   * @param frameHeight the height of the frame, unless it has a row for each category
   * @param last whether it is the lowest, which alone names the horizontal axis
   */
  record Slot(
      Scale horizontal,
      double left,
      double right,
      double frameHeight,
      boolean first,
      boolean last) {}

  private final Figure figure;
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
  private final List<String> horizontalLabel;
  private final PointLabels pointLabels;
  private final List<String> notes;

  /** Takes a line that says which analysis the figure belongs to, or "". */
  Panel(Figure figure, String context, Slot slot, Ruler ruler) {
    this.figure = figure;
    this.ruler = ruler;
    this.context = ruler.wrap(context, Type.TICK, TEXT_WIDTH, 1);
    List<Layer> layers = figure.layers();
    title = ruler.wrap(figure.title(), Type.TITLE, TEXT_WIDTH, 2);
    legend = new Legend(layers, TEXT_WIDTH, ruler);
    titleTop = (slot.first() ? MARGIN : 0) + height(this.context, Type.TICK);
    shading = new Shading(layers);
    legendTop = titleTop + height(title, Type.TITLE) + (slot.first() ? 6 : 2);
    rules = new RuleLabels(layers, TEXT_WIDTH, ruler);

    Scale horizontal = slot.horizontal();
    Scale vertical = Scale.of(figure.y(), Extent.vertical(layers));
    double height = frameHeight(figure.y().categories().size(), slot.frameHeight());
    verticalLabel = label(figure.y(), vertical, height);
    beside = TickLabels.beside(vertical, height, ruler);
    double left =
        Math.max(slot.left(), MARGIN + height(verticalLabel, Type.LABEL) + 6 + beside.depth());
    double width =
        WIDTH - Math.max(slot.right(), MARGIN + Math.max(8, rules.roomOnTheRight())) - left;
    double top = legendTop + legend.height() + shading.roomAbove() + rules.roomAbove() + 4;
    frame = new Frame(new Rectangle2D.Double(left, top, width, height), horizontal, vertical);
    below = TickLabels.below(horizontal, width, namesEachCategory(figure), left - 4, ruler);
    horizontalLabel = slot.last() ? label(figure.x(), horizontal, width) : List.of();
    pointLabels = new PointLabels(layers, frame, ruler);
    notes = ruler.wrap(omissions(slot.last()), Type.NOTE, TEXT_WIDTH, 2);
  }

  int height() {
    return (int) Math.ceil(notesTop() + height(notes, Type.NOTE) + 10);
  }

  /** Returns the room to the left of the frame. */
  double left() {
    return frame.box().getX();
  }

  /** Returns the room to the right of the frame. */
  double right() {
    return WIDTH - frame.box().getMaxX();
  }

  void draw(Canvas canvas) {
    Painter painter = new Painter(canvas);
    List<Look> looks = Look.of(figure.layers());
    shading.draw(canvas, frame, rules.roomAbove(), ruler);
    addGrid(painter);
    new Marks(figure.layers(), frame, painter).add(looks);
    legend.addSamples(painter, looks, frame.horizontal(), MARGIN, legendTop);

    Rectangle2D box = frame.box();
    write(canvas, context, Type.TICK, MARGIN, MARGIN, Anchor.START);
    write(canvas, title, Type.TITLE, MARGIN, titleTop, Anchor.START);
    legend.write(canvas, MARGIN, legendTop);
    for (int i = 0; i < verticalLabel.size(); i++) {
      double x = MARGIN + (i + 0.5) * Type.LABEL.lineHeight();
      canvas.text(verticalLabel.get(i), Type.LABEL, x, box.getCenterY(), Anchor.MIDDLE, 90);
    }
    beside.writeBeside(canvas, frame);
    below.writeBelow(canvas, frame, WIDTH, ruler);
    write(canvas, horizontalLabel, Type.LABEL, box.getCenterX(), labelTop(), Anchor.MIDDLE);
    rules.write(canvas, frame, MARGIN, WIDTH - MARGIN);
    pointLabels.write(canvas);
    write(canvas, notes, Type.NOTE, MARGIN, notesTop(), Anchor.START);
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

  private void addGrid(Painter painter) {
    Rectangle2D box = frame.box();
    Trace grid = new Trace();
    Trace edge = new Trace().box(box.getX(), box.getY(), box.getMaxX(), box.getMaxY());
    for (Tick tick : beside.ticks()) {
      double y = frame.along(tick.share());
      grid.segment(box.getX(), y, box.getMaxX(), y);
      edge.segment(box.getX() - 4, y, box.getX(), y);
    }
    for (Tick tick : below.ticks()) {
      double x = frame.across(tick.share());
      if (!(frame.horizontal() instanceof CategoryScale)) {
        grid.segment(x, box.getY(), x, box.getMaxY());
      }
      edge.segment(x, box.getMaxY(), x, box.getMaxY() + 4);
    }
    painter.line(grid, GRID, 1);
    painter.line(edge, EDGE, 1);
  }

  /** Returns sentences on what the figure leaves out. */
  private String omissions(boolean last) {
    List<String> sentences = new ArrayList<>(List.of(figure.note()));
    if (last && Marks.thins(figure.layers())) {
      sentences.add("Points that overlap are drawn once.");
    }
    sentences.add(pointLabels.note());
    int rows = figure.y().categories().size();
    if (beside.ticks().size() < rows) {
      sentences.add("Rows: " + beside.ticks().size() + " of " + rows + " are named.");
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
      return ruler.wrap(whole, Type.LABEL, length, 2);
    }
    List<String> lines = new ArrayList<>(ruler.wrap(axis.label(), Type.LABEL, length, 1));
    lines.addAll(ruler.wrap(scale.qualifier(), Type.LABEL, length, 2));
    return lines;
  }

  private double labelTop() {
    return frame.box().getMaxY() + below.depth() + 4;
  }

  private double notesTop() {
    return labelTop() + height(horizontalLabel, Type.LABEL) + 2;
  }

  private static double frameHeight(int rows, double usual) {
    if (rows == 0) {
      return usual;
    }
    return rows > MOST_NAMED_ROWS
        ? 2 * usual
        : Math.min(TALLEST_FRAME, Math.min(50 + 34 * rows, 160 + 16 * rows));
  }

  /** Tells unrelated categories from points in a sequence, of which a few names are enough. */
  private static boolean namesEachCategory(Figure figure) {
    return figure.x().categories().size() <= FEW_CATEGORIES
        || figure.layers().stream().anyMatch(Layer.Bars.class::isInstance)
        || figure.layers().stream().noneMatch(Layer.Points.class::isInstance);
  }
}
