package dev.tailwise.cli.message;

import dev.tailwise.message.Change;
import dev.tailwise.message.Given;
import dev.tailwise.message.Key;
import dev.tailwise.message.Message;
import dev.tailwise.message.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** One command line, which words settings as flags, and the advice that has been given on it. */
public final class Call implements Wording {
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
        .map(Flags::forShell)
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

  @Override
  public boolean isForPrograms() {
    return false;
  }

  @Override
  public String name(Key key) {
    return Flags.of(key);
  }

  @Override
  public String mention(Given given) {
    return name(given.key()) + (given.value() == null ? "" : " " + given.value());
  }

  @Override
  public String typed(Given given) {
    return Flags.typed(name(given.key()), given.value());
  }

  /** Returns what to do to this call, as a clause: "use --exact in place of your --g-test". */
  @Override
  public String step(Change change) {
    advice.add(change);
    List<Given> added = change.added();
    String given = added.stream().map(this::typed).collect(Collectors.joining(" "));
    List<String> present = change.dropped().stream().map(Flags::of).filter(this::has).toList();
    String gone = String.join(" and ", present);
    if (change.command() != null && !change.command().equals(command())) {
      List<String> without =
          present.stream()
              .filter(flag -> added.stream().noneMatch(own -> name(own.key()).equals(flag)))
              .toList();
      return ("use tailwise " + change.command() + " " + given).strip()
          + (without.isEmpty() ? "" : " without " + String.join(" and ", without));
    } else if (added.isEmpty()) {
      return "leave out " + gone;
    }
    boolean sameFlag = added.size() == 1 && present.equals(List.of(name(added.get(0).key())));
    return present.isEmpty()
        ? "add " + given
        : "use " + given + (sameFlag ? " instead" : " in place of your " + gone);
  }

  /**
   * Returns a change that drops only flags with values as the whole command line that it leads to,
   * without some further flags that have values.
   */
  public String line(Change change, Collection<String> without) {
    advice.add(change);
    List<String> words =
        new ArrayList<>(
            List.of("tailwise", Objects.requireNonNullElse(change.command(), command())));
    Set<String> dropped = new HashSet<>(change.dropped().stream().map(Flags::of).toList());
    dropped.addAll(without);
    for (int i = 1; i < arguments.size(); i++) {
      String word = arguments.get(i);
      if (dropped.contains(word)) {
        i++;
      } else if (!dropped.contains(word.split("=", 2)[0])) {
        words.add(Flags.forShell(word));
      }
    }
    change.added().forEach(given -> words.add(typed(given)));
    return String.join(" ", words);
  }

  /** Returns a message with its settings as flags. */
  public String word(Message message) {
    return message.in(this);
  }

  /** Returns the changes that have been put into words so far. */
  public List<Change> advice() {
    return advice.stream().distinct().toList();
  }
}
