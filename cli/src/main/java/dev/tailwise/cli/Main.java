package dev.tailwise.cli;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.help.HelpText;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Explanation;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** The program: finds the command, runs it, and turns every failure into a message and a status. */
public final class Main {

  static {
    // Picocli would otherwise look these types up by reflection at every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private Main() {}

  /** Runs the program on the process's own streams. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Streams streams = ProcessStreams.open();
    new MemoryGuard(streams).start();
    System.exit(run(streams, args));
  }

  /** Runs the program, and returns its exit status. */
  public static int run(Streams streams, String... args) {
    return run(streams, new Call(List.of(args)));
  }

  /** Runs a call, and returns its exit status. */
  public static int run(Streams streams, Call call) {
    try {
      ExitStatus status = dispatch(streams, call);
      streams.out().flush();
      return status.code();
    } catch (IllegalArgumentException e) {
      if (!isDeliberate(e)) {
        return reportBug(streams, e);
      }
      streams.tell(Explanation.of(e, call));
    } catch (IOException | UncheckedIOException e) {
      if (ProcessStreams.isClosedPipe(e)) {
        return ExitStatus.RAN.code();
      }
      streams.tell("tailwise: the output cannot be written: " + e.getMessage() + ".");
    } catch (OutOfMemoryError e) {
      streams.tell(MemoryGuard.MESSAGE);
      streams.tell(MemoryGuard.CURE);
    } catch (RuntimeException e) {
      return reportBug(streams, e);
    }
    return ExitStatus.REFUSED.code();
  }

  /**
   * Tailwise throws the exception to refuse. Thrown by other code, it means that Tailwise misused
   * that code.
   */
  private static boolean isDeliberate(IllegalArgumentException e) {
    StackTraceElement[] frames = e.getStackTrace();
    return frames.length > 0 && frames[0].getClassName().startsWith("dev.tailwise.");
  }

  private static int reportBug(Streams streams, RuntimeException bug) {
    streams.tell("tailwise: this is a bug in Tailwise, not in your data. Please report it:");
    bug.printStackTrace(streams.err());
    streams.err().flush();
    return ExitStatus.BUG.code();
  }

  /** Builds the parser of one command. */
  public static CommandLine commandLine(Catalogue.Entry entry) {
    CommandLine commandLine = parser(entry.create());
    commandLine
        .getCommandSpec()
        .addOption(OptionSpec.builder("-h", "--help").usageHelp(true).build());
    return commandLine;
  }

  private static CommandLine parser(Object command) {
    CommandLine commandLine = new CommandLine(command).setExpandAtFiles(false);
    Converters.register(commandLine);
    return commandLine;
  }

  /** Returns the command with its flags set, unless the call asks for help or has a mistake. */
  private static Optional<Subcommand> plainlyCalled(Catalogue.Entry entry, Call call) {
    if (call.has("--help") || call.has("-h")) {
      return Optional.empty();
    }
    Subcommand command = entry.create();
    try {
      Arguments.parse(parser(MentionedFlags.of(command, call.arguments())), call);
      return Optional.of(command);
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }

  private static ExitStatus dispatch(Streams streams, Call call) throws IOException {
    List<String> args = call.arguments();
    requireDecoded(args);
    switch (call.command()) {
      case "" -> {
        streams.err().print(Catalogue.help());
        streams.err().flush();
        return ExitStatus.REFUSED;
      }
      case "help", "--help", "-h" -> {
        boolean general = args.size() == 1 || List.of("help", "--help", "-h").contains(args.get(1));
        streams.out().write(general ? Catalogue.help() : Catalogue.help(args.get(1)));
      }
      case "--version", "-V" -> {
        String version = Main.class.getPackage().getImplementationVersion();
        streams
            .out()
            .write("tailwise " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
      }
      default -> {
        return runCommand(streams, call);
      }
    }
    return ExitStatus.RAN;
  }

  private static ExitStatus runCommand(Streams streams, Call call) throws IOException {
    Catalogue.Entry entry = Catalogue.find(call.command()).orElse(null);
    if (entry == null) {
      throw noCommand(call.command());
    }
    Optional<Subcommand> plain = plainlyCalled(entry, call);
    if (plain.isPresent()) {
      return plain.get().run(call, streams);
    }
    CommandLine commandLine = commandLine(entry);
    if (Arguments.parse(commandLine, call)) {
      streams.out().write(HelpText.of(entry.help()));
      return ExitStatus.RAN;
    }
    Subcommand command = commandLine.getCommand();
    return command.run(call, streams);
  }

  private static Refusal noCommand(String name) {
    List<String> names = Catalogue.entries().stream().map(Catalogue.Entry::name).toList();
    return new Refusal(
        "there is no command " + Names.quote(name),
        UsualNames.suggest(name).orElse("Choose from " + Names.list(names) + "."));
  }

  /** Java replaces the letters of an argument that the locale lacks, before the program starts. */
  private static void requireDecoded(List<String> args) {
    for (String argument : args) {
      if (argument.indexOf('\uFFFD') >= 0) {
        throw new Refusal(
            "the argument "
                + Names.quote(argument)
                + " has letters that this locale cannot pass to Java",
            "Set LC_ALL=C.UTF-8, or give columns by number.");
      }
    }
  }
}
