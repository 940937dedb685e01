import org.jspecify.annotations.NullMarked;

/** Turns results and charts into text, JSON, Markdown, HTML and figures. */
@NullMarked
// The command line is built after this module.
@SuppressWarnings("module")
module dev.tailwise.report {
  requires transitive dev.tailwise.inference;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;
  requires java.desktop;
  requires org.apache.commons.csv;
  requires static org.jspecify;

  exports dev.tailwise.report;
  exports dev.tailwise.report.builder to
      dev.tailwise.cli;
  exports dev.tailwise.report.document to
      dev.tailwise.cli;
  exports dev.tailwise.report.figure to
      dev.tailwise.cli;
  exports dev.tailwise.report.figure.render to
      dev.tailwise.cli;
  exports dev.tailwise.report.format to
      dev.tailwise.cli;
  exports dev.tailwise.report.option to
      dev.tailwise.cli;
}
