package dev.tailwise.cli.command.chart;

import dev.tailwise.cli.command.option.InputOptions;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a watch, and of what is done on a signal. */
@Under(Heading.SIGNALS)
final class WatchOptions {
  @Option(
      names = "--follow",
      description = "Watch the file as it grows, also after it is rotated or cut short.")
  private @Under(Heading.NEW) boolean follow;

  @Option(
      names = "--on-signal",
      paramLabel = "COMMAND",
      description =
          "Run this command when an episode starts or ends, with the event as JSON on its standard input.")
  private @Nullable String command;

  @Option(
      names = "--silence",
      paramLabel = "TIME",
      description = "Raise an alarm too when this long passes with no row, as in 30s, 5m or 2h.")
  private @Nullable String silence;

  @Option(names = "--fail-on-signal", description = "Exit with status 3 if any point signals.")
  private boolean failOnSignal;

  @Option(
      names = "--stop-on-signal",
      description = "End the watch at the first signal, and exit with status 3.")
  private boolean stopOnSignal;

  /** Returns whether rows are to be judged as they arrive, after refusing flags that do not fit. */
  boolean isLive(boolean hasBaseline, InputOptions input) {
    String flag =
        follow ? "--follow" : command != null ? "--on-signal" : silence != null ? "--silence" : "";
    Refusal.unless(
        hasBaseline || flag.isEmpty(),
        flag + " is for new data",
        "Study past data with --save-baseline first, and give that file as --baseline.");
    Refusal.unless(
        !follow || !input.isPiped(),
        "--follow is for a file, and a pipe is watched without it",
        Change.to("To watch it").drop("--follow"));
    Refusal.unless(command == null || !command.isBlank(), "--on-signal has no command", "");
    Refusal.unless(
        silence().isEmpty() || follow || input.isPiped(),
        "--silence is for data that are still arriving",
        "Add --follow.");
    boolean live = hasBaseline && (input.isPiped() || !flag.isEmpty());
    Refusal.unless(
        live || !stopOnSignal,
        "--stop-on-signal is for a pipe or a growing file that is watched against a baseline",
        "For a finished file, use --fail-on-signal.");
    return live;
  }

  boolean follows() {
    return follow;
  }

  boolean stopsOnSignal() {
    return stopOnSignal;
  }

  boolean failsOnSignal() {
    return failOnSignal || stopOnSignal;
  }

  Optional<String> command() {
    return Optional.ofNullable(command);
  }

  Optional<Duration> silence() {
    if (silence == null) {
      return Optional.empty();
    }
    Matcher time =
        Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?) ?(s|m|min|h|d)").matcher(silence.strip());
    Refusal.unless(
        time.matches() && Double.parseDouble(time.group(1)) > 0,
        "in --silence, " + Names.quote(silence) + " is not a length of time",
        "Write it with its unit, as in 30s, 5m, 2h or 1d.");
    long unit =
        switch (time.group(2)) {
          case "s" -> 1000;
          case "h" -> 3_600_000;
          case "d" -> 86_400_000;
          default -> 60_000;
        };
    return Optional.of(Duration.ofMillis(Math.round(unit * Double.parseDouble(time.group(1)))));
  }
}
