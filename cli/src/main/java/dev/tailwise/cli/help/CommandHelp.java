package dev.tailwise.cli.help;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Parameters;

/**
 * A command's flags, grouped for people: the common ones, its others, and those of each topic that
 * it takes.
 */
public final class CommandHelp {
  /** The word that a command takes without a flag, such as its file. */
  public record Operand(String label, boolean isOptional, String description) {}

  private final String name;
  private final Help declared;
  private final Operand operand;
  private final Map<String, Flag> flags = new LinkedHashMap<>();

  /** Reads the declarations of a class that has a {@link Help}. */
  public CommandHelp(String name, Class<?> command) {
    this.name = name;
    declared = command.getAnnotation(Help.class);
    Parameters word =
        Flag.fields(command)
            .flatMap(field -> Stream.ofNullable(field.getAnnotation(Parameters.class)))
            .findFirst()
            .orElseThrow();
    operand =
        new Operand(
            word.paramLabel(), word.arity().equals("0..1"), String.join(" ", word.description()));
    for (Flag flag : Flag.declaredBy(command)) {
      if (Topic.of(flag.heading()).filter(List.of(declared.refusedTopics())::contains).isEmpty()) {
        flags.put(flag.name(), flag);
      }
    }
    List.of(declared.refusedFlags()).forEach(flags::remove);
    for (Help.Reworded reworded : declared.reworded()) {
      flags.put(reworded.flag(), flag(reworded.flag()).describedAs(reworded.as()));
    }
  }

  public String name() {
    return name;
  }

  public Operand operand() {
    return operand;
  }

  /** Returns every flag that the command can use. */
  public List<Flag> flags() {
    return List.copyOf(flags.values());
  }

  /** Returns the few flags that most calls need. */
  public List<Flag> common() {
    return Stream.of(declared.common()).map(this::flag).toList();
  }

  /** Returns the flags that are neither common nor of a topic. */
  public Map<Heading, List<Flag>> others() {
    List<Flag> common = common();
    return byHeading(flag -> !common.contains(flag) && Topic.of(flag.heading()).isEmpty());
  }

  /** Returns the topics that the command takes. */
  public List<Topic> topics() {
    return Stream.of(Topic.values()).filter(topic -> !flagsOf(topic).isEmpty()).toList();
  }

  /** Returns the flags of a topic, or none if the command does not take it. */
  public Map<Heading, List<Flag>> flagsOf(Topic topic) {
    return byHeading(flag -> Topic.of(flag.heading()).equals(Optional.of(topic)));
  }

  Help declared() {
    return declared;
  }

  private Flag flag(String wanted) {
    return Objects.requireNonNull(flags.get(wanted), () -> name + " has no flag " + wanted);
  }

  private Map<Heading, List<Flag>> byHeading(Predicate<Flag> wanted) {
    return flags.values().stream()
        .filter(wanted)
        .collect(
            Collectors.groupingBy(
                Flag::heading, () -> new EnumMap<>(Heading.class), Collectors.toList()));
  }
}
