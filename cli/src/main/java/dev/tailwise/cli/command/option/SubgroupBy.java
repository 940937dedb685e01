package dev.tailwise.cli.command.option;

/** What makes a subgroup where a label comes back. */
public enum SubgroupBy {
  /** Each run of rows with one label. */
  RUN,
  /** All the rows with one label, wherever they stand. */
  LABEL
}
