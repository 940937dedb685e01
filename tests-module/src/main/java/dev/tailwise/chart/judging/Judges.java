package dev.tailwise.chart.judging;

import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.statistics.Judge;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A judge for each level of a baseline. */
public final class Judges {
  private final Map<String, Judge> byLevel = new LinkedHashMap<>();

  /** The one judge of a baseline without levels, which takes every point. */
  private final @Nullable Judge only;

  public Judges(Profile profile) {
    profile
        .models()
        .forEach((level, model) -> byLevel.put(level, new Judge(model, profile.settings())));
    only = profile.by().isEmpty() ? byLevel.get("") : null;
  }

  /** Returns a level's judge, or null if the baseline does not have it. */
  public @Nullable Judge of(String level) {
    return only != null ? only : byLevel.get(level);
  }

  /** Returns the level of a point, as far as the baseline cares. */
  String level(Points points, int index) {
    return only != null ? "" : points.level(index);
  }

  public Map<String, Judge.Memory> memories() {
    Map<String, Judge.Memory> memories = new LinkedHashMap<>();
    byLevel.forEach((level, judge) -> memories.put(level, judge.memory()));
    return memories;
  }

  public void restore(Map<String, Judge.Memory> memories) {
    byLevel.forEach((level, judge) -> judge.restore(Objects.requireNonNull(memories.get(level))));
  }
}
