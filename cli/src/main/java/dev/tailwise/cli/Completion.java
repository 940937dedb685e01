package dev.tailwise.cli;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.help.Flag;
import dev.tailwise.cli.help.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the completion script for bash and zsh. The build runs this for the archive. */
public final class Completion {
  private static final String TEMPLATE =
      """
      # Completion for tailwise. Source this file from ~/.bashrc or ~/.zshrc.
      if [ -n "${ZSH_VERSION:-}" ]; then
        autoload -U +X compinit bashcompinit && compinit && bashcompinit
      fi

      _tailwise() {
        local word=${COMP_WORDS[COMP_CWORD]} words=
        if [ "$COMP_CWORD" -eq 1 ]; then
          words='%s help --help --version'
        else
          case "${COMP_WORDS[1]} ${COMP_WORDS[COMP_CWORD-1]} $word" in
      %s    esac
        fi
        COMPREPLY=($(compgen -W "$words" -- "$word"))
      }

      complete -o default -F _tailwise tailwise
      """;

  private Completion() {}

  /** Writes the script to the file that the one argument names. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), script());
  }

  static String script() {
    StringJoiner names = new StringJoiner(" ");
    StringBuilder cases = new StringBuilder();
    for (Catalogue.Entry entry : Catalogue.entries()) {
      names.add(entry.name());
      CommandSpec spec = Main.commandLine(entry).getCommandSpec();
      for (ArgSpec argument : spec.args()) {
        String before = argument instanceof OptionSpec option ? option.longestName() : entry.name();
        String pattern =
            "'" + entry.name() + " " + before + " '" + (argument.isOption() ? "*" : "[!-]*");
        addCase(cases, pattern, Converters.choices(argument));
      }
      addCase(
          cases,
          "'" + entry.name() + " '*' -'*",
          Stream.concat(entry.help().flags().stream().map(Flag::name), Stream.of("--help"))
              .toList());
    }
    addCase(
        cases,
        "'help help '* | '--help --help '* | '-h -h '*",
        Stream.concat(
                Stream.of(Topic.values()).map(Topic::word),
                Catalogue.entries().stream().map(Catalogue.Entry::name))
            .toList());
    return TEMPLATE.formatted(names, cases);
  }

  private static void addCase(StringBuilder cases, String pattern, List<String> words) {
    if (!words.isEmpty()) {
      cases
          .append("      ")
          .append(pattern)
          .append(") words='")
          .append(String.join(" ", words))
          .append("' ;;\n");
    }
  }
}
