package dev.tailwise.cli.message;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One command line, and the advice that has been given on it. */
public final class Call {
  private final List<String> arguments;
  private final Set<Change> advice = new LinkedHashSet<>();

  /** Takes the arguments, of which the first is the command. */
  public Call(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
  }

  public List<String> arguments() {
    return arguments;
  }

  /** Returns the first argument, or "". */
  public String command() {
    return arguments.isEmpty() ? "" : arguments.get(0);
  }

  /** Returns whether the call has a flag. */
  public boolean has(String flag) {
    return arguments.stream().anyMatch(word -> word.equals(flag) || word.startsWith(flag + "="));
  }

  /** Returns what to do for a change, as a clause: "add --welch". */
  public String step(Change change) {
    advice.add(change);
    return change.step(this);
  }

  /** Returns a change as a sentence. */
  public String advise(Change change) {
    return change.purpose() + ", " + step(change) + ".";
  }

  /** Returns a remark's sentences, with its advice. */
  public String word(Remark remark) {
    return remark.change() == null ? remark.text() : remark.text() + " " + advise(remark.change());
  }

  /** Returns the changes that have been put into words so far. */
  public List<Change> advice() {
    return List.copyOf(advice);
  }
}
