package dev.tailwise.cli;

import dev.tailwise.message.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What people call the flags that go by another name here. */
final class UsualFlags {
  /** Each line is a flag with any value, and after a colon its usual names. */
  private static final String NAMES =
      """
      --where: --filter --subset --if --query --rows
      --transform log: --log --ln
      --transform log10: --log10
      --transform sqrt: --sqrt
      --transform logit: --logit
      """;

  /** Fewer characters than this, with the two hyphens, are not taken for the start of a flag. */
  private static final int SHORTEST_START = 5;

  private UsualFlags() {}

  /**
   * Returns which of a command's flags was probably meant: by a usual name, by its start, or else
   * by its spelling.
   */
  static Optional<String> meant(String typed, Set<String> flags) {
    String name = typed.toLowerCase(Locale.ROOT);
    return NAMES
        .lines()
        .map(line -> line.split(": ", 2))
        .filter(
            line ->
                List.of(line[1].split(" ")).contains(name)
                    && flags.contains(line[0].split(" ", 2)[0]))
        .map(line -> line[0])
        .findFirst()
        .or(
            () ->
                flags.stream()
                    .filter(flag -> name.length() >= SHORTEST_START && flag.startsWith(name))
                    .min(Comparator.comparingInt(String::length)))
        .or(() -> nearest(name, flags));
  }

  /**
   * Compares without the hyphens, which all flags share, and which would make any two short ones
   * seem alike.
   */
  private static Optional<String> nearest(String typed, Set<String> flags) {
    List<String> names =
        flags.stream()
            .filter(flag -> flag.startsWith("--"))
            .map(flag -> flag.substring(2))
            .toList();
    return Spelling.nearest(typed.substring(2), names).map(name -> "--" + name);
  }
}
