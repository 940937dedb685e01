package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.option.OutputFile;
import dev.tailwise.cli.command.option.ScaleWarning;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Flags;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a baseline, or save one. */
@Under(Heading.NEW)
final class BaselineOptions {
  @Option(
      names = "--save-baseline",
      paramLabel = "FILE",
      converter = OutputFile.Baseline.class,
      description = "Save the estimates and settings in a .json file, to judge new data by.")
  private @Under(Heading.PAST) @Nullable OutputFile target;

  @Option(names = "--force", description = "Let --save-baseline replace a file.")
  private @Under(Heading.PAST) boolean force;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Judge the data against a saved baseline.")
  private @Nullable Path saved;

  @Option(
      names = "--mean",
      paramLabel = "M1,M2",
      split = ",",
      description = "Instead of a baseline: the known means of the variables.")
  private List<BigDecimal> mean = new ArrayList<>();

  @Option(
      names = "--covariance",
      paramLabel = "ROWS",
      description = "And their covariance matrix, row by row, as in 4,1/1,9.")
  private @Nullable String covariance;

  /** Returns whether the data are judged against a baseline that does not come from them. */
  boolean isGiven() {
    return saved != null || covariance != null;
  }

  boolean saves() {
    return target != null;
  }

  /** Refuses flags that do not go together, and returns every file that no output may replace. */
  List<Path> check(List<Path> inputs) {
    Refusal.unless(
        mean.isEmpty() == (covariance == null),
        "--mean and --covariance go together",
        "For example: --mean 10,20 --covariance 4,1/1,9");
    Refusal.unless(
        saved == null || (covariance == null && target == null),
        "--baseline does not go with --mean or --save-baseline",
        "");
    Refusal.unless(!force || target != null, "--force is for --save-baseline", "");
    if (target != null) {
      target.requireApartFrom(inputs);
      Refusal.unless(
          force || !Files.exists(target.path()),
          target.path() + " already exists",
          "Add --force to replace it, or choose another name.");
    }
    return Stream.concat(inputs.stream(), Stream.ofNullable(target == null ? saved : target.path()))
        .toList();
  }

  Optional<Baseline> load() {
    try {
      // Cells are transformed as they are read.
      return saved == null
          ? Optional.empty()
          : Optional.of(Baseline.read(saved).withTransformedInput());
    } catch (IOException e) {
      throw Refusal.unreadable(String.valueOf(saved), e);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          saved + ": " + e.getMessage(),
          "A baseline is made by tailwise chart FILE --save-baseline NAME.json");
    }
  }

  /** Returns the file of the saved baseline, if one was given. */
  Optional<Path> file() {
    return Optional.ofNullable(saved);
  }

  /** Returns the baseline that the flags spell out. */
  Baseline known(List<String> variables) {
    List<List<BigDecimal>> rows =
        Converters.rows(
            Objects.requireNonNull(covariance), cell -> Converters.decimalIn("--covariance", cell));
    int p = variables.size();
    List<List<BigDecimal>> square =
        rows.size() == 1 && rows.get(0).size() == p * p
            ? IntStream.range(0, p).mapToObj(i -> rows.get(0).subList(i * p, i * p + p)).toList()
            : rows;
    Refusal.unless(
        mean.size() == p,
        "--mean has "
            + Digits.count(mean.size(), "value")
            + ", but the variables are "
            + Names.list(variables),
        "Name them with --columns A,B.");
    return Baseline.known(
        variables,
        mean.toArray(BigDecimal[]::new),
        square.stream().map(row -> row.toArray(BigDecimal[]::new)).toArray(BigDecimal[][]::new));
  }

  /** Returns the reasons to doubt that a baseline describes the rows of a file, on their scale. */
  List<String> warnings(Baseline given, FileScan file, Call call) {
    return Stream.concat(
            file.lackingFilters(PointOptions.filters(given)).stream().map(call::word),
            file
                .transform()
                .filter(scale -> !mean.isEmpty())
                .map(
                    scale ->
                        ScaleWarning.ofLevels(scale, "--mean", mean)
                            + " The values of --covariance are on the "
                            + scale
                            + " scale too.")
                .stream())
        .toList();
  }

  /** Saves the baseline if that was asked for, and says so. */
  Optional<String> save(Baseline baseline) {
    if (target == null) {
      return Optional.empty();
    }
    target.write(force ? baseline::saveOver : baseline::save);
    return Optional.of(
        "Saved the baseline. To watch new data: tailwise chart NEW.csv "
            + Flags.typed("--baseline", target.path().toString())
            + PointOptions.filters(baseline).stream()
                .map(filter -> " " + Flags.typed(Flags.of(filter.key()), filter.value()))
                .collect(Collectors.joining()));
  }
}
