package dev.tailwise.chart.storing;

import dev.tailwise.chart.judging.Tracker;
import dev.tailwise.chart.points.Point;
import dev.tailwise.chart.statistics.Judged;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.json.JsonValue;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a monitor's state holds for its program: the latest points, and notes.
 *
 * <p>A judged point is not stored. Its observations are, after the monitor's memory from before
 * them, and they are judged again.
 */
public final class Keepsakes {
  private static final int PARTS = 8;
  private static final int SMALLEST_PART = 25;
  private static final String ABSENT = "absent";

  private record Part(Map<String, Object> before, List<Point> given, List<Judged> judged) {}

  public final Map<String, String> properties = new TreeMap<>();
  private final Deque<Part> parts = new ArrayDeque<>();
  private int capacity;
  private int count;

  /** Keeps so many points from now on. */
  public void keep(int points) {
    capacity = points;
    trim();
  }

  public boolean keepsPoints() {
    return capacity > 0;
  }

  /** Has a monitor judge a point, and keeps it if any are kept. */
  public Judged observe(Tracker monitor, Point point) {
    if (capacity == 0) {
      return monitor.observe(point);
    }
    if (parts.isEmpty()
        || parts.getLast().given().size() >= Math.max(SMALLEST_PART, capacity / PARTS)) {
      parts.add(new Part(MonitorFormat.memory(monitor), new ArrayList<>(), new ArrayList<>()));
    }
    Judged judged = monitor.observe(point);
    parts.getLast().given().add(point);
    parts.getLast().judged().add(judged);
    count++;
    trim();
    return judged;
  }

  /** Drops the points, after others were judged that are not kept. */
  public void forget() {
    parts.clear();
    count = 0;
  }

  public List<Judged> latest() {
    return parts.stream()
        .flatMap(part -> part.judged().stream())
        .skip(Math.max(0, count - capacity))
        .toList();
  }

  void addTo(Map<String, Object> file) {
    if (!properties.isEmpty()) {
      file.put("properties", properties);
    }
    if (count > 0) {
      Map<String, Object> latest = new LinkedHashMap<>();
      latest.put("keeps", capacity);
      latest.put("before", parts.getFirst().before());
      latest.put(
          "points",
          parts.stream().flatMap(part -> part.given().stream()).map(Keepsakes::members).toList());
      file.put("latest", latest);
    }
  }

  /** Reads a state, and has a new monitor judge its points. */
  void restore(JsonValue file, Tracker fresh) {
    properties.putAll(propertiesOf(file));
    if (file.members().containsKey("latest")) {
      JsonValue latest = file.member("latest");
      capacity = Stored.count(latest.member("keeps"));
      MonitorFormat.restore(fresh, latest.member("before"));
      latest.member("points").items().forEach(point -> observe(fresh, point(point)));
      Require.that(
          fresh.count == file.member("points").whole(), "\"latest\" does not fit \"points\"");
    }
  }

  static Map<String, String> propertiesOf(JsonValue file) {
    Map<String, String> stored = new TreeMap<>();
    if (file.members().containsKey("properties")) {
      file.member("properties").members().forEach((key, value) -> stored.put(key, value.text()));
    }
    return stored;
  }

  private void trim() {
    while (!parts.isEmpty() && count - parts.getFirst().given().size() >= capacity) {
      count -= parts.remove().given().size();
    }
  }

  private static Map<String, Object> members(Point point) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("label", point.label());
    if (!point.level().isEmpty()) {
      members.put("level", point.level());
    }
    point.extent().ifPresent(extent -> members.put("among", extent));
    members.put(
        "rows",
        point.rowsWithGaps().stream()
            .map(
                row ->
                    Arrays.stream(row)
                        .map(value -> Objects.<Object>requireNonNullElse(value, ABSENT))
                        .toList())
            .toList());
    return members;
  }

  private static Point point(JsonValue stored) {
    List<@Nullable BigDecimal[]> rows = new ArrayList<>();
    for (JsonValue cells : stored.member("rows").items()) {
      List<JsonValue> items = cells.items();
      @Nullable BigDecimal[] row = new BigDecimal[items.size()];
      for (int i = 0; i < row.length; i++) {
        row[i] =
            ABSENT.equals(items.get(i).value()) ? null : Decimals.bounded(items.get(i).number());
      }
      rows.add(row);
    }
    Point plain =
        Point.of(stored.member("label").text(), rows)
            .at(stored.members().containsKey("level") ? stored.member("level").text() : "");
    return stored.members().containsKey("among")
        ? plain.among(stored.member("among").number())
        : plain;
  }
}
