package dev.tailwise.cli.message;

import dev.tailwise.message.Change;
import dev.tailwise.message.Remark;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** One command line, and the advice that has been given on it. */
public final class Call {
  private final List<String> arguments;
  private final Provenance provenance;
  private final List<Change> advice = new ArrayList<>();

  /** Takes the arguments, of which the first is the command. */
  public Call(List<String> arguments) {
    this.arguments = List.copyOf(arguments);
    provenance = new Provenance(has("--report"));
  }

  public List<String> arguments() {
    return arguments;
  }

  public Provenance provenance() {
    return provenance;
  }

  /** Returns the call as it would be typed in a shell. */
  public String typed() {
    return arguments.stream()
        .map(Change::forShell)
        .collect(Collectors.joining(" ", "tailwise ", ""));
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

  /**
   * Returns a change that drops only flags with values as the whole command line that it leads to,
   * without the flags that say where output goes.
   */
  public String line(Change change) {
    advice.add(change);
    List<String> words =
        new ArrayList<>(
            List.of("tailwise", Objects.requireNonNullElse(change.command(), command())));
    Set<String> dropped = new HashSet<>(change.dropped());
    dropped.addAll(
        List.of(
            "--format",
            "--plot",
            "--report",
            "--table",
            "--figure",
            "--title",
            "--caption",
            "--x-label",
            "--y-label",
            "--size"));
    for (int i = 1; i < arguments.size(); i++) {
      String word = arguments.get(i);
      if (dropped.contains(word)) {
        i++;
      } else if (!dropped.contains(word.split("=", 2)[0])) {
        words.add(Change.forShell(word));
      }
    }
    change.added().forEach(flag -> words.add(Change.typed(flag)));
    return String.join(" ", words);
  }

  /** Returns a remark's sentences, with its advice. */
  public String word(Remark remark) {
    return remark.change() == null ? remark.text() : remark.text() + " " + advise(remark.change());
  }

  /** Returns the changes that have been put into words so far. */
  public List<Change> advice() {
    return advice.stream().distinct().toList();
  }
}
