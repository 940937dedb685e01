package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.points.Packable;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scale;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Require;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** How a baseline is estimated. The fields are changed only in a copy that nobody has seen yet. */
public final class StudySettings implements Cloneable {
  /** As many components as stand out. */
  public static final int AUTOMATIC = -1;

  public static final StudySettings NONE = new StudySettings();

  public boolean successiveDifferences;
  public Set<String> excluded = Set.of();
  public boolean robust;
  public boolean overdispersed;
  public int lags;

  /** How many; or 0 for none, or {@link #AUTOMATIC}. */
  public int components;

  /** Whether the limit is fitted to blocks that are left out in turn. */
  public boolean leftOutBlocks;

  /** More data in control, to which the limit is fitted. */
  public List<? extends Packable> further = List.of();

  public Scale scale = Scale.NONE;

  /** What each level of gets a model of its own, or "". */
  public String by = "";

  private StudySettings() {}

  public StudySettings with(Consumer<StudySettings> change) {
    try {
      StudySettings next = (StudySettings) clone();
      change.accept(next);
      return next;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  public boolean calibrates() {
    return leftOutBlocks || !further.isEmpty();
  }

  /**
   * Refuses a baseline that was made otherwise. A label that may have dropped out of a truncated
   * history is taken on trust.
   */
  public void requireAppliedIn(Profile profile) {
    ProcessModel model = profile.any();
    List<Profile.Past> history = profile.history();
    boolean truncated =
        !history.isEmpty()
            && history.size()
                < profile.models().values().stream().mapToLong(own -> own.fit().points()).sum();
    Require.that(
        (!successiveDifferences || model.fit().isOfDifferences())
            && excluded.stream()
                .allMatch(
                    label ->
                        history.stream()
                            .filter(point -> point.label().equals(label))
                            .findAny()
                            .map(Profile.Past::excluded)
                            .orElse(truncated)),
        "excluded points and successive differences change the estimate, so they need a new study of the past data");
    int fitted = model.fit().componentCount();
    Require.that(
        (!robust || model.robust())
            && (lags == 0 || (model.lags() != null && model.lags().lags() == lags))
            && (components == 0 || fitted == components || (components == AUTOMATIC && fitted > 0))
            && (!leftOutBlocks || model.calibration() != null),
        "a robust estimate, lags, components and calibration need a new study of the past data");
    Require.that(
        (!overdispersed || model.fit().dispersion() > 0)
            && (by.isEmpty() || by.equals(profile.by())),
        "overdispersion and levels need a new study of the past data");
  }

  /** Refuses what does not suit a chart of these points. */
  void requireSuits(Kind kind, Points used) {
    if (kind.isOfOneVariable()) {
      Require.that(
          used.dimension() == 1,
          "this chart takes one variable, but there are " + used.dimension());
      Require.that(
          components == 0 && !calibrates() && !successiveDifferences,
          "components, calibration and successive differences are for T² and MEWMA charts");
      Require.that(
          !used.hasSubgroups() || kind != Kind.INDIVIDUALS,
          "a chart of individuals takes no subgroups");
    }
    Require.that(
        !kind.isOfCounts() || (!robust && lags == 0 && !scale.applies()),
        "a chart of counts takes no robust estimate, lags or other scale");
    Require.that(!overdispersed || kind.isOfCounts(), "overdispersion is for a chart of counts");
    Require.that(
        !(successiveDifferences && used.hasSubgroups()),
        "successive differences are for individuals, not subgroups");
    Require.that(
        !(robust && used.hasSubgroups()), "a robust estimate is for individuals, not subgroups");
    Require.that(
        !(successiveDifferences && components != 0), "components take no successive differences");
    Degenerate.unless(
        used.size() > 0 || (!robust && lags == 0),
        Reason.TOO_FEW_OBSERVATIONS,
        "there are no observations");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StudySettings that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(
        successiveDifferences,
        excluded,
        robust,
        overdispersed,
        lags,
        components,
        leftOutBlocks,
        further,
        scale,
        by);
  }
}
