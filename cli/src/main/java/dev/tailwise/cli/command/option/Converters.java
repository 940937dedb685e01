package dev.tailwise.cli.command.option;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.CellText;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the arguments of flags, the same way in every command. */
public final class Converters {
  private Converters() {}

  /** Reads a significance or confidence level. */
  public static final class Level implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double level = decimal(text).doubleValue();
      if (!(level > 0 && level < 1)) {
        throw new TypeConversionException(text + " is not between 0 and 1 (write 0.95 or 95%)");
      }
      return level;
    }
  }

  /** Makes numbers finite and bounded, and reads a constant TWO_SIDED as two-sided. */
  public static void register(CommandLine commandLine) {
    register(commandLine, BigDecimal.class, Converters::decimal);
    register(commandLine, Double.class, text -> decimal(text).doubleValue());
    register(commandLine, double.class, text -> decimal(text).doubleValue());
    register(commandLine, Long.class, Converters::whole);
    register(commandLine, long.class, Converters::whole);
    for (ArgSpec argument : commandLine.getCommandSpec().args()) {
      for (Class<?> type : argument.auxiliaryTypes()) {
        if (type.isEnum()) {
          registerChoices(commandLine, type);
        }
      }
    }
  }

  /**
   * A lambda of Picocli's interface would crash JDK 17 as it writes the launcher's class archive.
   */
  private static <T> void register(
      CommandLine commandLine, Class<T> type, Function<String, T> reading) {
    commandLine.registerConverter(
        type,
        new ITypeConverter<T>() {
          @Override
          public T convert(String text) {
            return reading.apply(text);
          }
        });
  }

  /** Returns the words that an argument may be, or none if it is not a choice. */
  public static List<String> choices(ArgSpec argument) {
    return Stream.of(argument.auxiliaryTypes())
        .filter(Class::isEnum)
        .flatMap(type -> Stream.of(type.getEnumConstants()))
        .map(constant -> Names.word((Enum<?>) constant))
        .toList();
  }

  /** Reads a number that is a part of a flag's argument. */
  public static BigDecimal decimalIn(String flag, String text) {
    return part(flag, () -> decimal(text));
  }

  /** Reads a whole number that is a part of a flag's argument. */
  public static long wholeIn(String flag, String text) {
    return part(flag, () -> whole(text));
  }

  /** Reads a table that is typed row by row, as 1,2/3,4 or 1,2;3,4. */
  public static <T> List<List<T>> rows(String text, Function<String, T> cell) {
    return Stream.of(text.split("[/;]", -1))
        .map(row -> Stream.of(row.split(",", -1)).map(cell).toList())
        .toList();
  }

  private static <T> T part(String flag, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (TypeConversionException e) {
      throw new Refusal("in " + flag + ", " + e.getMessage(), "");
    }
  }

  private static <T> void registerChoices(CommandLine commandLine, Class<T> type) {
    Map<String, T> choices = new LinkedHashMap<>();
    for (T constant : type.getEnumConstants()) {
      choices.put(Names.word((Enum<?>) constant), constant);
    }
    register(
        commandLine,
        type,
        text -> {
          T choice = choices.get(text.toLowerCase(Locale.ROOT));
          if (choice == null) {
            throw new TypeConversionException(
                Names.quote(text) + " is not one of " + String.join(", ", choices.keySet()));
          }
          return choice;
        });
  }

  /** Returns whether a number is written as a percentage. */
  static boolean isPercentage(String text) {
    return text.strip().endsWith("%") || text.strip().endsWith("％");
  }

  /**
   * Reads a number. A percentage is its fraction, and may have a decimal comma.
   *
   * @throws NumberFormatException if the text is no number
   */
  public static BigDecimal parse(String text) {
    String number = text.strip().replace('−', '-');
    if (!isPercentage(number)) {
      return Summary.checked(new BigDecimal(number));
    }
    String hundredths = CellText.strip(number.substring(0, number.length() - 1)).replace(',', '.');
    return Summary.checked(Summary.checked(new BigDecimal(hundredths)).scaleByPowerOfTen(-2));
  }

  private static BigDecimal decimal(String text) {
    try {
      return parse(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(Names.quote(text) + " is not a number");
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static long whole(String text) {
    try {
      return decimal(text).longValueExact();
    } catch (ArithmeticException e) {
      throw new TypeConversionException(Names.quote(text) + " is not a whole number below 9e18");
    }
  }
}
