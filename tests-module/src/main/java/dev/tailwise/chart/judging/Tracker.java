package dev.tailwise.chart.judging;

import dev.tailwise.chart.estimating.ProcessModel;
import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.explaining.Episodes;
import dev.tailwise.chart.explaining.Sensors;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Point;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.statistics.Judge;
import dev.tailwise.chart.statistics.Judged;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.Decimals;
import dev.tailwise.message.Names;
import dev.tailwise.text.Digits;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a monitor knows: its judges, its counts, its episodes and its sensors. */
public final class Tracker {
  public final Profile profile;
  public final Judges judges;
  public final Episodes episodes;
  public final Sensors sensors;
  public long count;
  public long signals;

  /** The last point's label, or null if that is its number. */
  public @Nullable String lastName;

  /** The levels that were met and that the baseline lacks, with their numbers of points. */
  private final Map<String, Long> unknown = new LinkedHashMap<>();

  public Tracker(Profile profile, int mostEpisodes) {
    this.profile = profile;
    judges = new Judges(profile);
    episodes = new Episodes(profile.settings().alpha(), mostEpisodes);
    List<List<Long>> repeats =
        profile.models().values().stream().map(ProcessModel::repeats).toList();
    sensors =
        new Sensors(
            profile.names(),
            repeats.stream().anyMatch(List::isEmpty)
                ? List.of()
                : IntStream.range(0, profile.names().size())
                    .mapToObj(
                        i -> repeats.stream().mapToLong(own -> own.get(i)).max().orElseThrow())
                    .toList());
  }

  /** Judges an individual in the data's own units. */
  public Judged observe(double[] values) {
    profile.any().fit().requireDimension(values.length);
    Judge judge = judges.of("");
    if (judge == null || profile.scale().applies()) {
      return observe(
          Point.of(Long.toString(count + 1), Collections.singletonList(Decimals.exact(values))));
    }
    judge.frame().load(values.clone());
    return counted(judged(judge, ""));
  }

  /** Judges a point in the data's own units. */
  public Judged observe(Point given) {
    profile.any().fit().requireDimension(given.dimension());
    Point point = profile.scale().apply(given, profile.names());
    String level = profile.by().isEmpty() ? "" : point.level();
    Judge judge = judges.of(level);
    if (judge == null) {
      return counted(unknown(point));
    }
    judge.frame().load(point);
    return counted(judged(judge, level));
  }

  /** Judges points that are on the baseline's scale, each in its role. */
  public Stretch judge(Points points, IntFunction<Role> roles) {
    profile.any().fit().requireDimension(points.dimension());
    Replay replay = new Replay(profile, points, roles);
    Stretch stretch = new Stretch(points.size(), replay);
    for (int from = 0; from < points.size(); from += Replay.STRIDE) {
      replay.checkpoint(judges);
      judge(points, from, Math.min(points.size(), from + Replay.STRIDE), roles, stretch, replay);
    }
    if (points.size() > 0) {
      episodes.reach(count - 1);
      lastName = points.label(points.size() - 1);
    }
    return stretch;
  }

  /** Returns the last point's label, or "" before the first. */
  public String lastLabel() {
    return lastName != null ? lastName : count > 0 ? Long.toString(count) : "";
  }

  /** Returns the warnings of levels that the baseline lacks, and of absent or frozen sensors. */
  public List<Note> notes() {
    long points = unknown.values().stream().mapToLong(Long::longValue).sum();
    return Stream.concat(
            points == 0
                ? Stream.empty()
                : Stream.of(
                    Note.warning(
                        "The baseline has no "
                            + profile.by()
                            + " "
                            + Names.list(unknown.keySet())
                            + ", so "
                            + Digits.count(points, "point")
                            + " could not be judged, and "
                            + (points == 1 ? "counts as a signal" : "count as signals")
                            + ". It has "
                            + Names.list(profile.models().keySet())
                            + ".")),
            sensors.notes().stream())
        .toList();
  }

  private void judge(
      Points points, int from, int to, IntFunction<Role> roles, Stretch stretch, Replay replay) {
    for (int i = from; i < to; i++) {
      Role role = roles.apply(i);
      String level = judges.level(points, i);
      Judge judge = judges.of(level);
      Judged signal = null;
      if (judge == null) {
        signal = unknown(points.get(i));
        stretch.census.add(i, level, signal.size(), signal.extent(), signal.absent(), role);
      } else {
        Frame frame = judge.frame().load(points, i);
        if (judge.advance(role) && role != Role.EXCLUDED) {
          signal = Judged.lastOf(judge, 0, level, role);
        }
        stretch.census.add(i, level, frame.size(), frame.extent(), frame.absent(), role);
        if (role == Role.NEW) {
          sensors.add(frame, 0);
        }
      }
      if (signal != null) {
        stretch.signals.set(i);
        replay.hold(i, signal);
        episodes.add(signal, count);
        signals++;
      } else if (role == Role.EXCLUDED) {
        stretch.excluded.set(i);
      }
      count++;
    }
  }

  private Judged judged(Judge judge, String level) {
    judge.advance(Role.NEW);
    sensors.add(judge.frame(), count + 1);
    return Judged.lastOf(judge, count + 1, level, Role.NEW);
  }

  /** Labels that never repeat must not fill the memory. */
  private Judged unknown(Point point) {
    unknown.merge(
        unknown.size() < 100 || unknown.containsKey(point.level()) ? point.level() : "…",
        1L,
        Long::sum);
    return Judged.unknown(point);
  }

  private Judged counted(Judged point) {
    if (point.isSignal()) {
      episodes.add(point, count);
      signals++;
    } else {
      episodes.reach(count);
    }
    count++;
    lastName = point.name();
    return point;
  }
}
