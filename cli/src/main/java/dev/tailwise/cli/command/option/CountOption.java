package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for rows that stand for several observations. */
@Under(Heading.COLUMNS)
public final class CountOption {
  @Option(
      names = "--count",
      paramLabel = "COL",
      description = "The column that says how many observations each row stands for.")
  private @Nullable String name;

  public boolean isGiven() {
    return name != null;
  }

  /** Returns the column, if the flag was given. */
  public @Nullable Column column(Header header) {
    return name == null ? null : header.find(name);
  }

  /**
   * Returns a note that a column was taken for counts without the flag. If labels repeat, the
   * column is more likely a measurement, and the choice is refused.
   */
  public static String confirm(Column counts, boolean labelsRepeat) {
    Refusal.unless(
        !labelsRepeat,
        "it is not clear whether the column "
            + Names.quote(counts.name())
            + " holds counts, since labels repeat",
        "Name the categories with --group, and add --count if it does.");
    return "Took the counts from the column " + Names.quote(counts.name()) + ".";
  }
}
