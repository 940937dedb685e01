import org.jspecify.annotations.NullMarked;

/** Turns results and charts into text, JSON, Markdown, HTML and figures. */
@NullMarked
module dev.tailwise.report {
  requires transitive dev.tailwise.inference;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;
  requires java.desktop;
  requires org.apache.commons.csv;
  requires static org.jspecify;

  exports dev.tailwise.report;
}
