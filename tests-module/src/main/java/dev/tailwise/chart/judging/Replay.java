package dev.tailwise.chart.judging;

import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.statistics.Judge;
import dev.tailwise.chart.statistics.Judged;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts on many points, of which only the signals are held. Any other is found again when it
 * is asked for, from what the judges remembered a little before it.
 */
final class Replay implements IntFunction<Judged> {
  /** The judges' memory is kept before every so many points. */
  static final int STRIDE = 1 << 9;

  private static final int MOST_HELD = 50_000;

  private final Profile profile;
  private final Points points;
  private final IntFunction<Role> roles;
  private final List<Map<String, Judge.Memory>> checkpoints = new ArrayList<>();
  private final Map<Integer, Judged> held = new HashMap<>();

  /** The verdicts that were asked for last, each at its index modulo the stride. */
  private final @Nullable Judged[] recent = new Judged[STRIDE];

  private final int[] recentIndices = new int[STRIDE];

  private @Nullable Judges judges;

  /** The index of the point that those judges would take next. */
  private int next;

  Replay(Profile profile, Points points, IntFunction<Role> roles) {
    this.profile = profile;
    this.points = points;
    this.roles = roles;
  }

  void checkpoint(Judges first) {
    checkpoints.add(first.memories());
  }

  void hold(int index, Judged point) {
    if (held.size() < MOST_HELD) {
      held.put(index, point);
    }
  }

  @Override
  public synchronized Judged apply(int index) {
    Judged known =
        recentIndices[index % STRIDE] == index && recent[index % STRIDE] != null
            ? recent[index % STRIDE]
            : held.get(index);
    if (known != null) {
      return known;
    }
    if (judges == null || next > index || next / STRIDE < index / STRIDE) {
      judges = judges == null ? new Judges(profile) : judges;
      next = index - index % STRIDE;
      judges.restore(checkpoints.get(index / STRIDE));
    }
    // Where nothing is remembered, the points between do not matter.
    boolean remembers =
        checkpoints.get(0).values().stream()
            .anyMatch(memory -> memory.statistic().length + memory.lags().length > 0);
    for (next = remembers ? next : index; next <= index; next++) {
      Judge judge = judges.of(judges.level(points, next));
      if (judge != null) {
        judge.frame().load(points, next);
        judge.advance(roles.apply(next));
      }
    }
    String level = judges.level(points, index);
    Judge judge = judges.of(level);
    Judged found =
        judge == null
            ? Judged.unknown(points.get(index))
            : Judged.lastOf(judge, 0, level, roles.apply(index));
    recent[index % STRIDE] = found;
    recentIndices[index % STRIDE] = index;
    return found;
  }
}
