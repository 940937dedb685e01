package dev.tailwise.cli.command.run;

/** How the program ended. */
public enum ExitStatus {
  /** It ran. */
  RAN(0),
  /** A fault in Tailwise. */
  BUG(1),
  /** The call or the data cannot be used. */
  REFUSED(2),
  /** {@code --fail-on-reject} or {@code --fail-on-signal} fired. */
  FIRED(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
