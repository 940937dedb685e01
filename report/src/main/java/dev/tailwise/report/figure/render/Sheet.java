package dev.tailwise.report.figure.render;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.figure.Description;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.PlotChoice;
import dev.tailwise.report.figure.Size;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Canvas.Anchor;
import dev.tailwise.report.figure.draw.Type;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The chosen figures of one call on one image: in a column, or in two if they are many. */
final class Sheet {
  private static final int MOST_FIGURES = 12;
  private static final int MOST_IN_ONE_COLUMN = 3;
  private static final int GREATEST_HEIGHT = 3600;

  /** A frame is not flattened below this share of its usual height; the text shrinks instead. */
  private static final double LEAST_STRETCH = 0.4;

  /** The width of a column of two is at least this, or they stand one above the other. */
  private static final int NARROWEST_COLUMN = 340;

  private static final int MOST_CAPTION_LINES = 12;
  private static final int NARROWEST_IF_FLAT = 230;

  private static final double USUAL_POINTS = 7.5;

  /**
   * A figure, by its report's place in the call and its own place among that report's chosen ones.
   */
  private record Place(int report, int rank, String name) {}

  private record Shown(int report, Figure figure, String context) {}

  private final List<Shown> shown = new ArrayList<>();
  private final Ruler ruler;
  private final String title;
  private final String caption;
  private final boolean headed;
  private final int total;
  private int columns;
  private int width;
  private int fixedHeight;
  private double shrinkage = 1;
  private List<String> heading = List.of();
  private List<String> foot = List.of();
  private List<PanelStack> panels = List.of();

  /** Where not all figures fit, takes each report's first before any report's second. */
  Sheet(List<Document> all, PlotChoice choice, Ruler ruler) {
    this.ruler = ruler;
    List<Place> places = places(all, choice);
    total = places.size();
    boolean one = all.size() == 1;
    title = choice.texts().getOrDefault(PlotChoice.Text.TITLE, one ? all.get(0).title() : "");
    headed = total > 1;
    for (Place place : places.subList(0, Math.min(total, MOST_FIGURES))) {
      Document report = all.get(place.report());
      Figure own = Objects.requireNonNull(report.figures().get(place.name())).get();
      Figure figure = place.rank() == 0 ? choice.applyTo(own) : own;
      String context =
          one || !headed ? "" : report.analysis().isEmpty() ? report.title() : report.analysis();
      // Where each analysis has one figure, its name tells them apart better than their titles.
      boolean alone =
          !context.isEmpty()
              && !PlotChoice.ALL.equals(choice.figure())
              && !report.analysis().isEmpty();
      shown.add(
          new Shown(
              place.report(),
              headed ? figure.withTitle(alone ? context : own.title()) : figure,
              alone ? "" : context));
    }
    String shared = takeSharedCaption();
    caption = shared.isEmpty() || one ? shared : shared + " Each panel has its own scale.";
    Size size = choice.size();
    double paper =
        size == null ? Double.POSITIVE_INFINITY : size.width() * Size.UNITS_PER_MILLIMETRE;
    columns =
        total > (size == null ? MOST_IN_ONE_COLUMN : 1) && paper >= 2 * NARROWEST_COLUMN ? 2 : 1;
    width =
        size == null
            ? columns
                * shown.stream().mapToInt(each -> each.figure().width()).max().orElse(Figure.NARROW)
            : (int) Math.round(paper);
    for (layOut(1); height() > GREATEST_HEIGHT && shown.size() > 1; layOut(1)) {
      shown.remove(shown.size() - 1);
    }
    shown.sort(Comparator.comparingInt(Shown::report));
    layOut(1);
    if (size != null && size.hasHeight()) {
      // More columns are better than smaller text.
      for (layOut(LEAST_STRETCH);
          height() > width * size.height() / size.width()
              && columns < shown.size()
              && width / (columns + 1) >= NARROWEST_IF_FLAT;
          layOut(LEAST_STRETCH)) {
        columns++;
      }
      fit(size.height() / size.width());
    }
  }

  int width() {
    return width;
  }

  int height() {
    return fixedHeight > 0
        ? fixedHeight
        : rowTop(panels.size() + columns - 1)
            + (foot.isEmpty() ? 0 : (int) Panel.height(foot, Type.NOTE) + Panel.MARGIN)
            + (shown.size() == total ? 0 : 2 * Panel.MARGIN);
  }

  String title() {
    return title.isEmpty() ? "Figures" : title;
  }

  String description() {
    return shown.stream()
        .map(each -> each.figure().title() + ". " + Description.of(each.figure()))
        .collect(Collectors.joining(" "));
  }

  /** Returns sentences on what the image could not do. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (shown.size() < total) {
      remarks.add(omission());
    }
    if (shrinkage > 1) {
      remarks.add(
          "To fit that height, the text is only "
              + Digits.significant(USUAL_POINTS / shrinkage, 2)
              + " points high. Give a greater height, or the width alone.");
    }
    return remarks;
  }

  void draw(Canvas canvas) {
    Panel.write(canvas, heading, Type.TITLE, Panel.MARGIN, Panel.MARGIN, Anchor.START);
    for (int i = 0; i < panels.size(); i++) {
      int x = i % columns * (width / columns);
      int y = rowTop(i);
      canvas.translate(x, y);
      panels.get(i).draw(canvas);
      canvas.translate(-x, -y);
    }
    Panel.write(
        canvas, foot, Type.NOTE, Panel.MARGIN, rowTop(panels.size() + columns - 1), Anchor.START);
    if (shown.size() < total) {
      canvas.text(
          ruler.fit(omission(), Type.NOTE, width - 2 * Panel.MARGIN),
          Type.NOTE,
          Panel.MARGIN,
          height() - Panel.MARGIN,
          Anchor.START);
    }
  }

  private static List<Place> places(List<Document> all, PlotChoice choice) {
    List<Place> places = new ArrayList<>();
    for (int report = 0; report < all.size(); report++) {
      List<String> names = choice.among(all.get(report).figures().keySet());
      for (int rank = 0; rank < names.size(); rank++) {
        places.add(new Place(report, rank, names.get(rank)));
      }
    }
    places.sort(Comparator.comparingInt(Place::rank));
    return places;
  }

  /** Removes the sentences that all of several captions have, and returns them. */
  private String takeSharedCaption() {
    if (shown.size() < 2) {
      return "";
    }
    List<String> shared = new ArrayList<>(sentences(shown.get(0)));
    shown.forEach(each -> shared.retainAll(sentences(each)));
    shown.replaceAll(
        each ->
            new Shown(
                each.report(),
                each.figure()
                    .withNote(
                        sentences(each).stream()
                            .filter(own -> !shared.contains(own))
                            .collect(Collectors.joining(" "))),
                each.context()));
    return String.join(" ", shared);
  }

  private static List<String> sentences(Shown shown) {
    return List.of(shown.figure().note().split("(?<=\\.) "));
  }

  private String omission() {
    return "The image holds "
        + shown.size()
        + " of the "
        + total
        + " figures; the HTML page has them all.";
  }

  /**
   * Makes the height a share of the width: by stretching the frames, or if they get too flat by
   * smaller text.
   */
  private void fit(double aspect) {
    for (layOut(LEAST_STRETCH); height() > aspect * width; layOut(LEAST_STRETCH)) {
      shrinkage *= 1.05;
      width = (int) Math.ceil(width * 1.05);
    }
    int wanted = (int) Math.round(aspect * width);
    double fits = LEAST_STRETCH;
    double tooTall = wanted;
    while (tooTall - fits > 0.002) {
      double stretch = Math.sqrt(fits * tooTall);
      layOut(stretch);
      fits = height() <= wanted ? stretch : fits;
      tooTall = height() <= wanted ? tooTall : stretch;
    }
    layOut(fits);
    fixedHeight = wanted;
  }

  private void layOut(double stretch) {
    foot =
        caption.isEmpty()
            ? List.of()
            : ruler.wrap(caption, Type.NOTE, width - 2 * Panel.MARGIN, MOST_CAPTION_LINES);
    heading = headed ? ruler.wrap(title, Type.TITLE, width - 2 * Panel.MARGIN, 2) : List.of();
    panels =
        shown.stream()
            .map(
                each ->
                    new PanelStack(each.figure(), each.context(), width / columns, stretch, ruler))
            .toList();
  }

  /** Returns the top of the row in which the panel with this index stands. */
  private int rowTop(int index) {
    int top = heading.isEmpty() ? 0 : (int) Panel.height(heading, Type.TITLE) + Panel.MARGIN;
    for (int first = 0; first + columns <= index; first += columns) {
      top +=
          panels.stream().skip(first).limit(columns).mapToInt(PanelStack::height).max().orElse(0);
    }
    return top;
  }
}
