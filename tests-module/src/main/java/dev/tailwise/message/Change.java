package dev.tailwise.message;

import dev.tailwise.cli.message.Call;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of advice, as a change to the command line. Its sentence is made from the change, so what
 * the user reads is what a test can follow.
 *
 * @param purpose the start of the sentence: "For an exact p-value"
 * @param command the command to run instead, or null for the same one
 * @param added each flag to give, with its value if it has one; it replaces one of the same name
 *     only if that is also dropped
 * @param dropped the flags to leave out, if the call has them
 */
public record Change(
    String purpose, @Nullable String command, List<List<String>> added, List<String> dropped) {
  private static final Pattern SHELL_WORD = Pattern.compile("[\\p{L}\\p{N}._/+:%,=-]+");

  /** Starts a change that as yet changes nothing. */
  public static Change to(String purpose) {
    return new Change(purpose, null, List.of(), List.of());
  }

  /** Returns this change with another command to run. */
  public Change run(String other) {
    return new Change(purpose, other, added, dropped);
  }

  /** Returns this change with a flag to add, and its value if it has one. */
  public Change add(String... flagAndValue) {
    return new Change(
        purpose,
        command,
        Stream.concat(added.stream(), Stream.of(List.of(flagAndValue))).toList(),
        dropped);
  }

  /** Returns this change with a flag that takes the place of any of the same name. */
  public Change set(String flag, String value) {
    return drop(flag).add(flag, value);
  }

  /** Returns this change with flags to leave out. */
  public Change drop(String... flags) {
    return new Change(
        purpose, command, added, Stream.concat(dropped.stream(), Stream.of(flags)).toList());
  }

  /** Returns what to do to a call, as a clause: "use --exact in place of --g-test". */
  String step(Call call) {
    String given = added.stream().map(Change::typed).collect(Collectors.joining(" "));
    List<String> present = dropped.stream().filter(call::has).toList();
    String gone = String.join(" and ", present);
    if (command != null && !command.equals(call.command())) {
      return ("use tailwise " + command + " " + given).strip()
          + (gone.isEmpty() ? "" : " without " + gone);
    } else if (added.isEmpty()) {
      return "leave out " + gone;
    }
    boolean sameFlag = added.size() == 1 && present.equals(added.get(0).subList(0, 1));
    return present.isEmpty()
        ? "add " + given
        : "use " + given + (sameFlag ? " instead" : " in place of your " + gone);
  }

  /** Writes a flag as it would be typed in a shell. */
  public static String typed(List<String> flag) {
    return flag.size() == 1
        ? flag.get(0)
        : flag.get(0) + (flag.get(1).startsWith("-") ? "=" : " ") + forShell(flag.get(1));
  }

  static String forShell(String word) {
    return SHELL_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
