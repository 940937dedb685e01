package dev.tailwise.cli;

import dev.tailwise.cli.command.Converters;
import dev.tailwise.cli.command.ExitStatus;
import dev.tailwise.cli.command.Streams;
import dev.tailwise.cli.command.Subcommand;
import dev.tailwise.cli.message.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The program: finds the command, runs it, and turns every failure into a message and a status. */
public final class Main {
  private Main() {}

  /** Runs the program on the process's own streams. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(ProcessStreams.open(), args));
  }

  /** Runs the program, and returns its exit status. */
  public static int run(Streams streams, String... args) {
    try {
      ExitStatus status = dispatch(streams, List.of(args));
      streams.out().flush();
      return status.code();
    } catch (IllegalArgumentException e) {
      streams.tell(e);
    } catch (IOException | UncheckedIOException e) {
      if (ProcessStreams.isClosedPipe(e)) {
        return ExitStatus.RAN.code();
      }
      streams.tell("tailwise: the output cannot be written: " + e.getMessage() + ".");
    } catch (OutOfMemoryError e) {
      streams.tell("tailwise: memory ran out, as it can when a command must hold its data.");
      streams.tell("Allow more, as in JAVA_OPTS=-Xmx8g, or split the file.");
    } catch (RuntimeException e) {
      streams.tell("tailwise: this is a bug in Tailwise, not in your data. Please report it:");
      e.printStackTrace(streams.err());
      streams.err().flush();
      return ExitStatus.BUG.code();
    }
    return ExitStatus.REFUSED.code();
  }

  /** Builds the parser of one command. */
  public static CommandLine commandLine(Catalogue.Entry entry) {
    // Picocli would otherwise look these types up by reflection at every start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine commandLine = new CommandLine(entry.create());
    commandLine.setCommandName("tailwise " + entry.name()).setExpandAtFiles(false);
    commandLine
        .getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .order(Integer.MAX_VALUE)
                .description("Show this help.")
                .build());
    Converters.register(commandLine);
    return commandLine;
  }

  private static ExitStatus dispatch(Streams streams, List<String> args) throws IOException {
    requireDecoded(args);
    String first = args.isEmpty() ? "" : args.get(0);
    switch (first) {
      case "" -> {
        streams.err().print(Catalogue.help());
        streams.err().flush();
        return ExitStatus.REFUSED;
      }
      case "help", "--help", "-h" -> {
        if (args.size() > 1) {
          return runCommand(streams, Catalogue.find(args.get(1)), List.of("--help"));
        }
        streams.out().write(Catalogue.help());
      }
      case "--version", "-V" -> {
        String version = Main.class.getPackage().getImplementationVersion();
        streams
            .out()
            .write("tailwise " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
      }
      default -> {
        return runCommand(streams, Catalogue.find(first), args.subList(1, args.size()));
      }
    }
    return ExitStatus.RAN;
  }

  private static ExitStatus runCommand(Streams streams, Catalogue.Entry entry, List<String> args)
      throws IOException {
    CommandLine commandLine = commandLine(entry);
    try {
      if (commandLine.parseArgs(args.toArray(String[]::new)).isUsageHelpRequested()) {
        streams.out().write(commandLine.getUsageMessage(Ansi.OFF));
        return ExitStatus.RAN;
      }
    } catch (ParameterException e) {
      throw new Refusal(String.valueOf(e.getMessage()), "See tailwise " + entry.name() + " --help");
    }
    Subcommand command = commandLine.getCommand();
    return command.run(streams);
  }

  /** Java replaces the letters of an argument that the locale lacks, before the program starts. */
  private static void requireDecoded(List<String> args) {
    for (String argument : args) {
      if (argument.indexOf('\uFFFD') >= 0) {
        throw new Refusal(
            "the argument "
                + Refusal.quote(argument)
                + " has letters that this locale cannot pass to Java",
            "Set LC_ALL=C.UTF-8, or give columns by number.");
      }
    }
  }
}
