package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Scale;
import dev.tailwise.internal.Require;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * All that a baseline holds.
 *
 * @param by what the levels are levels of, or "" if there is one model, for the level ""
 * @param models each level's, of the same variables
 */
public record Profile(
    Settings settings,
    String by,
    Map<String, ProcessModel> models,
    List<Past> history,
    Map<String, String> properties,
    Scale scale) {
  /** What is remembered of a Phase I point. */
  public record Past(String label, double statistic, double limit, boolean excluded) {}

  public Profile {
    Require.that(!models.isEmpty(), "a baseline needs at least 1 level");
    List<String> names = models.values().iterator().next().fit().names();
    for (ProcessModel model : models.values()) {
      model.requireServes(settings.kind());
      Require.that(model.fit().names().equals(names), "the levels have different variables");
    }
    models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
    history = List.copyOf(history);
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
  }

  public static Profile of(Settings settings, ProcessModel model, Scale scale) {
    return new Profile(settings, "", Map.of("", model), List.of(), Map.of(), scale);
  }

  /** Returns a model, for what all the levels share. */
  public ProcessModel any() {
    return models.values().iterator().next();
  }

  public List<String> names() {
    return any().fit().names();
  }

  /** Returns one level by itself. */
  public Profile level(String name) {
    return by.isEmpty() ? this : of(settings, Objects.requireNonNull(models.get(name)), scale);
  }

  /** Returns the fit of a baseline without levels. */
  public ProcessFit fit() {
    Require.that(by.isEmpty(), "each level of " + by + " has its own estimates; see levels()");
    return any().fit();
  }

  /** Returns a variable's index, after checking it. */
  public int variable(int i) {
    Require.that(
        i >= 0 && i < names().size(), "there is no variable " + i + " among " + names().size());
    return i;
  }

  /** Returns this profile with each model changed, and another history. */
  public Profile with(
      Settings other, BiFunction<String, ProcessModel, ProcessModel> change, List<Past> past) {
    Map<String, ProcessModel> changed = new LinkedHashMap<>(models);
    changed.replaceAll(change);
    return new Profile(other, by, changed, past, properties, scale);
  }

  public Profile with(Scale other) {
    return new Profile(settings, by, models, history, properties, other);
  }

  public Profile withProperty(String key, String value) {
    Map<String, String> more = new HashMap<>(properties);
    more.put(key, Objects.requireNonNull(value));
    return new Profile(settings, by, models, history, more, scale);
  }
}
