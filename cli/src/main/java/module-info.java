import org.jspecify.annotations.NullMarked;

/**
 * The command line. It runs on the class path; this descriptor has the compiler check that it uses
 * only what the other modules export.
 */
@NullMarked
open module dev.tailwise.cli {
  requires dev.tailwise.data;
  requires dev.tailwise.report;
  requires info.picocli;
  requires java.management;
  requires static org.jspecify;
}
