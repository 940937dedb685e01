import org.jspecify.annotations.NullMarked;

/**
 * Named rows, their exact summaries, and the hypothesis tests and control charts that work from
 * them.
 */
@NullMarked
// Commons Math 3 has no module descriptor, and the other modules are built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module dev.tailwise.inference {
  requires transitive dev.tailwise.core;
  requires transitive java.sql;
  requires commons.math3;
  requires static org.jspecify;

  exports dev.tailwise.chart;
  exports dev.tailwise.inference;
  exports dev.tailwise.inference.anova;
  exports dev.tailwise.inference.assumption;
  exports dev.tailwise.inference.correlation;
  exports dev.tailwise.inference.counts;
  exports dev.tailwise.inference.multivariate;
  exports dev.tailwise.inference.power;
  exports dev.tailwise.inference.rank;
  exports dev.tailwise.inference.shape;
  exports dev.tailwise.inference.ttest;
  exports dev.tailwise.quality;
  exports dev.tailwise.rows;
  exports dev.tailwise.summary;
  exports dev.tailwise.text;
  exports dev.tailwise.chart.explaining to
      dev.tailwise.cli;
  exports dev.tailwise.chart.points to
      dev.tailwise.cli;
  exports dev.tailwise.internal to
      dev.tailwise.data,
      dev.tailwise.report;
  exports dev.tailwise.message to
      dev.tailwise.cli,
      dev.tailwise.data,
      dev.tailwise.report;
  exports dev.tailwise.rows.scan to
      dev.tailwise.cli,
      dev.tailwise.data,
      dev.tailwise.report;
  exports dev.tailwise.rows.sink to
      dev.tailwise.cli;
  exports dev.tailwise.inference.units to
      dev.tailwise.cli;
}
