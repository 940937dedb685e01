package dev.tailwise.cli.command.option;

import dev.tailwise.cli.message.Call;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.table.Percentages;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds the numbers in flags to the units of the measurements: 98% is 0.98, and 98 is not. */
public final class PercentCheck {
  /** These are in the data's own units under any transform. */
  private static final List<String> LIMITS = List.of("--lsl", "--usl", "--target");

  private static final List<String> ON_THE_SCALE =
      List.of("--mu", "--mean", "--equivalence", "--tolerance");

  private PercentCheck() {}

  /**
   * Refuses a limit, null value or margin that may be out by a factor of 100 for some measured
   * columns, and returns warnings about the percentages in the call.
   */
  public static List<Message> of(Call call, FileScan file, List<Column> measured) {
    Percentages percentages = file.table().percentages();
    List<Message> warnings = new ArrayList<>(covariates(call, file));
    for (String flag :
        Stream.concat(
                LIMITS.stream(),
                file.transform().isEmpty() ? ON_THE_SCALE.stream() : Stream.empty())
            .toList()) {
      List<String> texts = numbers(call, flag);
      boolean eachItsOwn = !flag.equals("--equivalence") && texts.size() == measured.size();
      for (int i = 0; i < texts.size(); i++) {
        BigDecimal value = Converters.decimalIn(flag, texts.get(i));
        boolean signed = Converters.isPercentage(texts.get(i));
        boolean difference = isDifference(call, flag, texts.size(), measured.size());
        for (Column column : eachItsOwn ? measured.subList(i, i + 1) : measured) {
          percentages.requireScale(flag, value, signed, column, difference);
          if (signed
              && difference
              && value.signum() != 0
              && percentages.isBeyondFractions(column)) {
            warnings.add(
                Message.of(
                    "In "
                        + flag
                        + ", "
                        + texts.get(i)
                        + " is the number "
                        + Digits.given(value)
                        + " in the data's own units, and no share of the mean. To say so, write it without %."));
          }
        }
      }
    }
    return warnings.stream().distinct().toList();
  }

  private static boolean isDifference(Call call, String flag, int numbers, int columns) {
    return switch (flag) {
      case "--tolerance" -> true;
      case "--equivalence", "--mu" ->
          Stream.of("--group", "--paired", "--subject").anyMatch(call::has)
              || (numbers == 1
                  && (flag.equals("--equivalence") || (columns == 2 && !call.has("--value"))));
      default -> false;
    };
  }

  /** Warns of percentages that recur, and so may be labels, if a formula takes them as numbers. */
  private static List<Message> covariates(Call call, FileScan file) {
    List<Message> warnings = new ArrayList<>();
    for (String model : arguments(call, "--model")) {
      String terms =
          model
              .substring(model.indexOf('~') + 1)
              .replaceAll("(factor|Error|powers)\\([^)]*\\)|\\|[^)]*\\)", "");
      for (Column column : file.header().columns()) {
        List<String> cells = file.table().firstValues(column);
        if (column.numeric()
            && cells.stream().anyMatch(Converters::isPercentage)
            && Set.copyOf(cells).size() < cells.size()
            && Pattern.compile("(?iU)(?<!\\w)" + Pattern.quote(column.name()) + "(?!\\w)")
                .matcher(terms)
                .find()) {
          warnings.add(
              Message.of(
                  "The percentages in the column "
                      + Names.quote(column.name())
                      + " were taken as numbers, with one slope. If they label groups, put the column in factor() in --model."));
        }
      }
    }
    return warnings;
  }

  private static List<String> numbers(Call call, String flag) {
    boolean single =
        LIMITS.contains(flag)
            || flag.equals("--tolerance")
            || (flag.equals("--mu") && !call.command().equals("hotelling"));
    return arguments(call, flag).stream()
        .flatMap(text -> single ? Stream.of(text) : Stream.of(text.split(",")))
        .toList();
  }

  private static List<String> arguments(Call call, String flag) {
    List<String> words = call.arguments();
    List<String> found = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith(flag + "=")) {
        found.add(words.get(i).substring(flag.length() + 1));
      } else if (words.get(i).equals(flag) && i + 1 < words.size()) {
        found.add(words.get(++i));
      }
    }
    return found;
  }
}
