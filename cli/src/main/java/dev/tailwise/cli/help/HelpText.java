package dev.tailwise.cli.help;

import java.util.List;
import java.util.Map;

/** Writes the help of a command or of a topic, for a terminal of 100 columns. */
public final class HelpText {
  private static final int WIDTH = 100;

  /** The column at which a flag's description starts. */
  private static final int MARGIN = 24;

  private final StringBuilder text = new StringBuilder();

  private HelpText() {}

  /** Returns the help of a command. */
  public static String of(CommandHelp command) {
    HelpText page = new HelpText();
    CommandHelp.Operand operand = command.operand();
    page.paragraph(command.declared().purpose());
    page.paragraph(command.declared().details());
    page.paragraph(
        "Usage: tailwise %s %s [OPTIONS] [-h | --help]"
            .formatted(
                command.name(),
                operand.isOptional() ? "[" + operand.label() + "]" : operand.label()));
    page.examples(command.declared().examples());
    page.heading("What most calls need:");
    page.item(operand.label(), operand.description());
    command.common().forEach(page::flag);
    page.flags(command.others());
    page.heading("Flags shared with other commands:");
    for (Topic topic : command.topics()) {
      page.text.append(
          "  %-33s%-35stailwise help %s\n"
              .formatted(topic.purpose(), String.join(", ", topic.common()), topic.word()));
    }
    return page.text.toString();
  }

  /** Returns the help of a topic, which says which of all the commands take it. */
  public static String of(Topic topic, List<CommandHelp> commands) {
    List<String> lacking =
        commands.stream()
            .filter(command -> !command.topics().contains(topic))
            .map(CommandHelp::name)
            .toList();
    HelpText page = new HelpText();
    page.paragraph(topic.purpose() + ".");
    page.paragraph(topic.details());
    page.examples(topic.examples());
    page.flags(
        commands.stream()
            .map(command -> command.flagsOf(topic))
            .filter(flags -> !flags.isEmpty())
            .findFirst()
            .orElseThrow());
    page.text.append('\n');
    page.paragraph(
        "Every command takes these flags"
            + (lacking.isEmpty() ? "" : " except " + String.join(", ", lacking))
            + ".");
    return page.text.toString();
  }

  private void examples(String lines) {
    heading("Examples, on the files in samples/data:");
    text.append(lines.indent(2));
  }

  private void flags(Map<Heading, List<Flag>> groups) {
    groups.forEach(
        (heading, flags) -> {
          heading(heading.title() + ":");
          flags.forEach(this::flag);
        });
  }

  private void flag(Flag flag) {
    item((String.join(", ", flag.names()) + " " + flag.label()).strip(), flag.description());
  }

  private void heading(String line) {
    text.append('\n').append(line).append('\n');
  }

  private void item(String term, String description) {
    String start = "  " + term;
    boolean fits = start.length() + 2 <= MARGIN;
    text.append(start)
        .append(fits ? " ".repeat(MARGIN - start.length()) : "\n" + " ".repeat(MARGIN));
    wrap(description, MARGIN);
  }

  private void paragraph(String words) {
    if (!words.isEmpty()) {
      wrap(words, 0);
    }
  }

  /** Goes on from a column, and starts each further line there too. */
  private void wrap(String words, int margin) {
    String rest = words;
    while (margin + rest.length() > WIDTH) {
      int end = rest.lastIndexOf(' ', WIDTH - margin);
      text.append(rest, 0, end).append('\n').append(" ".repeat(margin));
      rest = rest.substring(end + 1);
    }
    text.append(rest).append('\n');
  }
}
