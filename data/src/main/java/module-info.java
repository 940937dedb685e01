import org.jspecify.annotations.NullMarked;

/** Reads delimited text and workbooks as named rows. */
@NullMarked
// The command line is built after this module.
@SuppressWarnings("module")
module dev.tailwise.data {
  requires transitive dev.tailwise.inference;
  requires com.fasterxml.aalto;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.apache.poi.poi;
  requires static org.jspecify;

  exports dev.tailwise.data;
  exports dev.tailwise.data.choice to
      dev.tailwise.cli;
  exports dev.tailwise.data.table to
      dev.tailwise.cli;
}
