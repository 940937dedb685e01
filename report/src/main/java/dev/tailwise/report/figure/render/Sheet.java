package dev.tailwise.report.figure.render;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.render.Canvas.Anchor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The figures of one call on one image: in a column, or in two if they are many. */
final class Sheet {
  private static final int MOST_FIGURES = 12;
  private static final int MOST_IN_ONE_COLUMN = 3;
  private static final int GREATEST_HEIGHT = 3600;

  /** A figure, by its report's place in the call and its own place in the report. */
  private record Place(int report, int figure) {}

  private record Shown(Place place, Figure figure, PanelStack panel) {}

  private final List<Shown> shown = new ArrayList<>();
  private final String title;
  private final List<String> heading;
  private final int total;
  private final int columns;

  /** Where not all figures fit, takes each report's first before any report's second. */
  Sheet(List<Document> all, Ruler ruler) {
    List<Place> places = new ArrayList<>();
    for (int report = 0; report < all.size(); report++) {
      for (int figure = 0; figure < all.get(report).figures().size(); figure++) {
        places.add(new Place(report, figure));
      }
    }
    places.sort(Comparator.comparingInt(Place::figure));
    total = places.size();
    columns = total > MOST_IN_ONE_COLUMN ? 2 : 1;
    boolean one = all.size() == 1;
    title = one ? all.get(0).title() : "Figures of several analyses";
    heading = one ? ruler.wrap(title, Type.HEADING, width() - 2 * Panel.MARGIN, 2) : List.of();
    for (Place place : places.subList(0, Math.min(total, MOST_FIGURES))) {
      Document report = all.get(place.report());
      Figure figure = report.figures().get(place.figure()).get();
      Shown next =
          new Shown(place, figure, new PanelStack(figure, one ? "" : report.title(), ruler));
      shown.add(next);
      shown.sort(Comparator.comparingInt(each -> each.place().report()));
      if (height() > GREATEST_HEIGHT) {
        shown.remove(next);
        break;
      }
    }
  }

  int width() {
    return columns * Panel.WIDTH;
  }

  int height() {
    return rowTop(shown.size() + columns - 1) + (omission().isEmpty() ? 0 : 2 * Panel.MARGIN);
  }

  String title() {
    return title;
  }

  String description() {
    return shown.stream()
        .map(each -> each.figure().title() + ". " + Description.of(each.figure()))
        .collect(Collectors.joining(" "));
  }

  /** Returns a sentence if figures were left out, or else "". */
  String omission() {
    return shown.size() == total
        ? ""
        : "The image holds "
            + shown.size()
            + " of the "
            + total
            + " figures; the HTML page has them all.";
  }

  void draw(Canvas canvas) {
    Panel.write(canvas, heading, Type.HEADING, Panel.MARGIN, Panel.MARGIN, Anchor.START);
    for (int i = 0; i < shown.size(); i++) {
      int x = i % columns * Panel.WIDTH;
      int y = rowTop(i);
      canvas.translate(x, y);
      shown.get(i).panel().draw(canvas);
      canvas.translate(-x, -y);
    }
    if (!omission().isEmpty()) {
      canvas.text(omission(), Type.TITLE, Panel.MARGIN, height() - Panel.MARGIN - 4, Anchor.START);
    }
  }

  /** Returns the top of the row in which the panel with this index stands. */
  private int rowTop(int index) {
    int top = heading.isEmpty() ? 0 : (int) Panel.height(heading, Type.HEADING) + Panel.MARGIN;
    for (int first = 0; first + columns <= index; first += columns) {
      top +=
          shown.stream()
              .skip(first)
              .limit(columns)
              .mapToInt(s -> s.panel().height())
              .max()
              .orElse(0);
    }
    return top;
  }
}
