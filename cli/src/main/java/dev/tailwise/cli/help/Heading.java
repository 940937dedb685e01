package dev.tailwise.cli.help;

/** The headings that flags stand under, in the order in which they are shown. */
public enum Heading {
  COLUMNS("Where the data are"),
  DESIGN("The design"),
  REPEATED("Repeated measures"),
  COMPARISONS("Which groups differ"),
  PARAMETERS("The distribution's parameters"),
  ANALYSIS("The analysis"),
  P_VALUE("How the p-value is found"),
  CHART("The chart and its limits"),
  PAST("Studying past data (Phase I)"),
  NEW("Judging new data (Phase II)"),
  SIGNALS("Acting on a signal"),
  NO_FILE("Numbers instead of a file"),

  // These belong to a topic.
  CHOOSING("Choosing rows, groups, columns and the scale"),
  READING("Reading an unusual file"),
  FIGURES("Drawing a figure"),
  OUTPUT("Writing the results"),
  SEVERAL("Running several tests");

  private final String title;

  Heading(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
