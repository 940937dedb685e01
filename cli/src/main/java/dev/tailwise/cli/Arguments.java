package dev.tailwise.cli;

import dev.tailwise.cli.message.Call;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command's arguments, and words what is wrong with them. */
final class Arguments {
  /**
   * Stands for the "--" that ends the flags, so that "--" can also be a flag's value. No argument
   * can hold a NUL.
   */
  private static final String END_OF_FLAGS = "\0--";

  private Arguments() {}

  /** Fills the command's fields, and returns whether help was asked for. */
  static boolean parse(CommandLine commandLine, Call call) {
    CommandSpec spec = commandLine.getCommandSpec();
    commandLine.setAllowOptionsAsOptionParameters(true).setEndOfOptionsDelimiter(END_OF_FLAGS);
    String help = "See tailwise " + call.command() + " --help";
    String[] words = call.arguments().stream().skip(1).toArray(String[]::new);
    for (int i = 0; i < words.length && !words[i].equals(END_OF_FLAGS); i++) {
      String flag = words[i].split("=", 2)[0];
      OptionSpec option = spec.optionsMap().get(flag);
      if (words[i].equals("--")) {
        words[i--] = END_OF_FLAGS;
      } else if (option == null && flag.startsWith("--")) {
        throw new Refusal(
            "tailwise " + call.command() + " has no flag " + flag,
            UsualFlags.meant(flag, spec.optionsMap().keySet())
                    .map(name -> "Did you mean " + name + "? ")
                    .orElse("")
                + help);
      } else if (option != null && option.arity().max() > 0 && flag.equals(words[i])) {
        i++;
        Refusal.unless(
            i < words.length && !spec.optionsMap().containsKey(words[i].split("=", 2)[0]),
            flag + " needs a value, " + option.paramLabel(),
            help);
      }
    }
    try {
      return commandLine.parseArgs(words).isUsageHelpRequested();
    } catch (UnmatchedArgumentException e) {
      String word = e.getUnmatched().get(0);
      boolean isFlag = spec.optionsMap().containsKey("-" + word);
      throw new Refusal(
          Names.quote(word) + " is not a flag, nor a flag's value, and no further file is expected",
          (isFlag ? "Did you mean -" + word + "? " : "") + help);
    } catch (ParameterException e) {
      throw new Refusal(String.valueOf(e.getMessage()), help);
    }
  }
}
