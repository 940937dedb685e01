package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.anova.Design;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.Formula;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which model is fitted, in both {@code anova} and {@code regress}. */
@Under(Heading.DESIGN)
final class ModelOptions {
  private static final Pattern TRANSFORMED =
      Pattern.compile(
          "\\s*+(log|log10|sqrt|logit)\\s*+\\(\\s*+(`[^`]++`|[\\p{L}\\p{N}_.]++)\\s*+\\)(\\s*+~.*)",
          Pattern.DOTALL);

  @Option(
      names = "--model",
      paramLabel = "FORMULA",
      description =
          "The whole model in R's notation, such as 'y ~ x + z' or 'y ~ block + a*b'. In it, factor(x) takes numbers as labels.")
  private @Nullable String text;

  @Option(
      names = "--ss",
      paramLabel = "TYPE",
      description = "With several terms, the type of sums of squares: 1, 2 (default) or 3.")
  private long type = 2;

  boolean hasFormula() {
    return text != null;
  }

  /** Returns the formula's design, none of whose columns may be taken already. */
  Design design(Header header, List<Column> taken, @Nullable Column count) {
    Matcher call = TRANSFORMED.matcher(Objects.requireNonNull(text));
    if (call.matches()) {
      throw new Refusal(
          "the left side of a formula must be a single column, without a function",
          Change.to("For the " + call.group(1) + " scale")
              .set("--model", call.group(2) + call.group(3))
              .set("--transform", call.group(1)));
    }
    Formula formula = Formula.parse(text);
    Columns.requireDistinct(
        Stream.concat(
                taken.stream(),
                Stream.concat(Stream.of(formula.response()), formula.columns().stream())
                    .map(header::find))
            .toList());
    Design design = Design.ofFormula(text).withSumsOfSquares(sumsOfSquares());
    return count == null ? design : design.count(header.nameOrNumber(count));
  }

  FactorialAnova.SumsOfSquares sumsOfSquares() {
    Refusal.unless(type >= 1 && type <= 3, "--ss must be 1, 2 or 3", "");
    return List.of(FactorialAnova.SumsOfSquares.values()).get((int) type - 1);
  }
}
