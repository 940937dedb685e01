package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Look;
import dev.tailwise.report.figure.OverheadLayer;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Scale;
import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.report.figure.draw.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The letters and brackets above a frame. A bracket takes the lowest row that is free along it. */
final class Overheads {
  private static final Type TYPE = Type.TICK;
  private static final double BRACKET_ROW = 20;
  private static final double DROP = 4;

  /** A letter of a group's letters; past Z it has a number. */
  private static final Pattern LETTER = Pattern.compile("\\D\\d*");

  private record Bracket(OverheadLayer mark, double from, double to, int row) {}

  private final List<Bracket> brackets = new ArrayList<>();
  private final Map<OverheadLayer, List<String>> letters = new LinkedHashMap<>();

  Overheads(List<OverheadLayer> layers, Scale horizontal, double length, Ruler ruler) {
    double slot = Math.abs(horizontal.share(1) - horizontal.share(0)) * length;
    layers.stream()
        .sorted(Comparator.comparingDouble(mark -> Math.abs(mark.to() - mark.from())))
        .forEach(
            mark -> {
              if (mark.from() == mark.to()) {
                letters.put(mark, lines(mark.text(), slot - 5, ruler));
              } else {
                place(
                    mark,
                    horizontal.share(mark.from()) * length,
                    horizontal.share(mark.to()) * length,
                    ruler);
              }
            });
  }

  double height() {
    return letterHeight()
        + BRACKET_ROW * brackets.stream().mapToInt(bracket -> bracket.row() + 1).max().orElse(0);
  }

  void draw(Canvas canvas, Frame frame) {
    double top = frame.box().getY();
    letters.forEach(
        (mark, lines) -> {
          for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                lines.get(i),
                mark.text().equals("*") ? Type.TITLE : TYPE,
                frame.x(mark.from()),
                top - (lines.size() - i - 0.4) * TYPE.size,
                Canvas.Anchor.MIDDLE);
          }
        });
    for (Bracket bracket : brackets) {
      double y = top - letterHeight() - DROP - BRACKET_ROW * bracket.row();
      double from = frame.x(Math.min(bracket.mark().from(), bracket.mark().to())) + 2;
      double to = frame.x(Math.max(bracket.mark().from(), bracket.mark().to())) - 2;
      canvas.line(
          new Trace().add(from, y + DROP).add(from, y).segment(to, y, to, y + DROP), Look.INK, 1);
      canvas.text(bracket.mark().text(), Type.NOTE, (from + to) / 2, y - 7, Canvas.Anchor.MIDDLE);
    }
  }

  private double letterHeight() {
    return TYPE.size
        * letters.values().stream().mapToDouble(lines -> lines.size() + 0.3).max().orElse(0);
  }

  private void place(OverheadLayer mark, double start, double end, Ruler ruler) {
    double half = Math.max(Math.abs(end - start) - 1, ruler.width(mark.text(), Type.NOTE) + 4) / 2;
    double from = (start + end) / 2 - half;
    double to = (start + end) / 2 + half;
    int row =
        IntStream.iterate(0, next -> next + 1)
            .filter(
                tried ->
                    brackets.stream()
                        .noneMatch(
                            other ->
                                other.row() == tried && other.from() < to && from < other.to()))
            .findFirst()
            .orElseThrow();
    brackets.add(new Bracket(mark, from, to, row));
  }

  /** Breaks letters into as many lines as they need. */
  private static List<String> lines(String text, double width, Ruler ruler) {
    List<String> lines = new ArrayList<>();
    for (Matcher letter = LETTER.matcher(text); letter.find(); ) {
      int last = lines.size() - 1;
      if (last >= 0 && ruler.width(lines.get(last) + letter.group(), TYPE) <= width) {
        lines.set(last, lines.get(last) + letter.group());
      } else {
        lines.add(letter.group());
      }
    }
    return lines;
  }
}
