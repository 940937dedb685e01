package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How rows form subgroups: by the labels in a column, or so many at a time. */
@Under(Heading.COLUMNS)
public final class SubgroupOptions {
  @Option(
      names = "--subgroup",
      paramLabel = "COL",
      description = "The column that labels the subgroups.")
  private @Nullable String subgroup;

  @Option(
      names = "--subgroup-size",
      paramLabel = "N",
      description = "Instead of --subgroup: every N rows are a subgroup.")
  private @Nullable Integer size;

  @Option(
      names = "--subgroup-by",
      paramLabel = "WHAT",
      description =
          "Where a label comes back, make a subgroup of each run or each label (default: as the order of the rows shows).")
  private @Nullable SubgroupBy by;

  /** Returns the reading that was asked for, if one was, of the labels in this column. */
  public Optional<SubgroupBy> by(@Nullable Column labels) {
    Refusal.unless(
        by == null || labels != null,
        "--subgroup-by is for a column of labels",
        "Give --subgroup COL.");
    return Optional.ofNullable(by);
  }

  /** Returns the size that was asked for, if one was. */
  public Optional<Integer> size(Header header) {
    Refusal.unless(
        subgroup == null || size == null,
        "--subgroup and --subgroup-size both make subgroups",
        "Give one of them.");
    return Optional.ofNullable(isSize(header) ? subgroup : size)
        .map(Object::toString)
        .map(SubgroupOptions::requireSize);
  }

  /** Returns the column that was asked for, if one was. */
  public Optional<Column> column(Header header) {
    return Optional.ofNullable(isSize(header) ? null : subgroup).map(header::find);
  }

  /** Reads a subgroup's size. */
  public static int requireSize(String text) {
    Refusal.unless(
        text.matches("[1-9][0-9]{0,5}"),
        "a subgroup's size must be from 1 to 999999, but is " + Names.quote(text),
        "");
    return Integer.parseInt(text);
  }

  /** A number that is no column's name is a size, as other programs take it. */
  private boolean isSize(Header header) {
    return subgroup != null && subgroup.matches("[0-9]+") && !header.has(subgroup);
  }
}
