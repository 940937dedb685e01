package dev.tailwise.chart;

import dev.tailwise.internal.Require;
import java.util.List;
import java.util.Set;

/**
 * How a baseline is estimated.
 *
 * @param components how many; or 0 for none, or {@link #AUTOMATIC}
 * @param leftOutBlocks whether the limit is fitted to blocks that are left out in turn
 * @param further more data in control, to which the limit is fitted
 */
record StudySettings(
    boolean successiveDifferences,
    Set<String> excluded,
    boolean robust,
    int lags,
    int components,
    boolean leftOutBlocks,
    List<Subgroup> further,
    Scale scale) {
  static final int AUTOMATIC = -1;
  static final StudySettings NONE =
      new StudySettings(false, Set.of(), false, 0, 0, false, List.of(), Scale.NONE);

  StudySettings estimating(boolean differences, boolean robustly) {
    return new StudySettings(
        differences, excluded, robustly, lags, components, leftOutBlocks, further, scale);
  }

  StudySettings excluding(Set<String> labels) {
    return new StudySettings(
        successiveDifferences, labels, robust, lags, components, leftOutBlocks, further, scale);
  }

  StudySettings modelling(int order, int count) {
    return new StudySettings(
        successiveDifferences, excluded, robust, order, count, leftOutBlocks, further, scale);
  }

  StudySettings calibrating(boolean blocks, List<Subgroup> points) {
    return new StudySettings(
        successiveDifferences, excluded, robust, lags, components, blocks, points, scale);
  }

  StudySettings scaling(Scale other) {
    return new StudySettings(
        successiveDifferences, excluded, robust, lags, components, leftOutBlocks, further, other);
  }

  /**
   * Refuses a model that was made otherwise. A label that may have dropped out of a truncated
   * history is taken on trust.
   */
  void requireAppliedIn(ProcessModel model, List<PastPoint> history) {
    boolean truncated = history.size() < model.fit().points() && !history.isEmpty();
    Require.that(
        (!successiveDifferences
                || (model.fit() instanceof Estimate estimate
                    && estimate.source == Estimate.Source.SUCCESSIVE_DIFFERENCES))
            && excluded.stream()
                .allMatch(
                    label ->
                        history.stream()
                            .filter(point -> point.label().equals(label))
                            .findAny()
                            .map(PastPoint::isExcluded)
                            .orElse(truncated)),
        "excluded points and successive differences change the estimate, so they need a new study of the past data");
    Require.that(
        (!robust || model.robust())
            && (lags == 0 || (model.lags() != null && model.lags().lags() == lags))
            && (components == 0
                || (model.fit() instanceof ComponentFit fit
                    && (components == AUTOMATIC || fit.components().count() == components)))
            && (!leftOutBlocks || model.calibration() != null),
        "a robust estimate, lags, components and calibration need a new study of the past data");
  }
}
