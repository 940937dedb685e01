package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.data.table.NameList;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Spelling;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that ask where the means differ: comparisons in pairs, simple effects and contrasts.
 */
@Under(Heading.COMPARISONS)
final class FollowUpOptions {
  private static final List<String> TRENDS = List.of("linear", "quadratic", "cubic");

  enum Method {
    TUKEY,
    GAMES_HOWELL,
    DUNNETT,
    HOLM,
    BONFERRONI,
    SCHEFFE
  }

  /** A fit, with its factors in the order of the flags. */
  record Analysis(LinearModelResult fit, List<String> factors) {}

  @Option(
      names = "--posthoc",
      paramLabel = "METHOD",
      description =
          "Compare the groups in pairs: tukey, games-howell, dunnett, holm, bonferroni or scheffe.")
  private @Nullable Method method;

  @Option(
      names = "--factor",
      paramLabel = "COL",
      description = "The factor to compare (default: the first). Several compare their cells.")
  private @Nullable String factor;

  @Option(
      names = "--at",
      paramLabel = "COL",
      description = "Compare within each level of this other factor (simple effects).")
  private @Nullable String at;

  @Option(
      names = "--contrast",
      paramLabel = "WEIGHTS",
      description =
          "Test weights, as in 'a=-2,b=1,c=1', or a trend: linear, quadratic or cubic. May be repeated.")
  private List<String> contrasts = new ArrayList<>();

  @Option(
      names = "--control",
      paramLabel = "LABEL",
      description = "Dunnett's control group (default: the first).")
  private @Nullable String control;

  @Option(
      names = "--alternative",
      paramLabel = "SIDE",
      description = "For Dunnett: two-sided (default), or less or greater than the control.")
  private Alternative alternative = Alternative.TWO_SIDED;

  boolean isGiven() {
    return method != null || !contrasts.isEmpty() || factor != null;
  }

  void check() {
    Refusal.unless(
        control == null || method == Method.DUNNETT,
        "--control needs --posthoc dunnett",
        Change.to("To compare each group with it").set("--posthoc", "dunnett"));
    Refusal.unless(
        alternative == Alternative.TWO_SIDED || method == Method.DUNNETT,
        "only Dunnett's comparisons can be one-sided",
        Change.to("To compare each group with a control").set("--posthoc", "dunnett"));
    Refusal.unless(
        at == null || method != null || !contrasts.isEmpty(),
        "--at needs --posthoc or --contrast",
        Change.to("To compare within its levels").add("--posthoc", "holm"));
  }

  /** Returns the options of a report with what the flags ask of an analysis. */
  Options addTo(Options options, Analysis analysis, Header header) {
    if (!isGiven()) {
      return options;
    }
    boolean repeated = !analysis.fit().withinFactors().isEmpty();
    Refusal.unless(
        method != Method.GAMES_HOWELL || analysis.fit().oneWay().isPresent(),
        "Games–Howell compares independent groups of one factor only, without a covariate",
        Change.to("For this design").set("--posthoc", repeated ? "holm" : "tukey"));
    String held = at == null ? null : find(at, "--at", analysis.factors(), header);
    List<String> chosen =
        factor == null
            ? analysis.factors().stream().filter(name -> !name.equals(held)).limit(1).toList()
            : NameList.split(factor, analysis.factors()::contains).stream()
                .map(name -> find(name, "--factor", analysis.factors(), header))
                .distinct()
                .toList();
    Refusal.unless(
        !chosen.isEmpty(),
        "the model has no factor to compare" + (held == null ? "" : " beside that of --at"),
        "In a formula, factor(x) makes one of a column of numbers.");
    Refusal.unless(
        held == null || !chosen.contains(held), "--at must name another factor than --factor", "");
    MarginalMeans means = means(analysis, held, chosen);
    List<MarginalMeans> slices =
        held == null ? List.of(means) : List.copyOf(means.at(held).values());
    List<String> labels =
        slices.stream().flatMap(slice -> slice.labels().stream()).distinct().toList();
    requireOwnLevels(analysis, chosen, labels);
    Options asked =
        options
            .withMeans(means)
            .withContrasts(
                contrasts.stream()
                    .flatMap(text -> slices.stream().map(slice -> contrast(text, slice)))
                    .toList());
    if (method == null) {
      return asked;
    }
    PostHoc test = test(labels);
    return asked.withComparisons(
        held != null
            ? test.compareAtEachLevel(means, held)
            : chosen.size() == 1
                ? test.compare(analysis.fit(), chosen.get(0))
                : test.compare(means));
  }

  /** Returns the flags for the simple effects of the first two factors that interact, if any do. */
  Optional<Change> simpleEffects(Analysis analysis, double alpha) {
    return analysis.fit().findings().stream()
        .filter(
            effect ->
                at == null
                    && contrasts.isEmpty()
                    && effect.variables().size() == 2
                    && effect.rejects(alpha))
        .map(Finding::variables)
        .filter(
            names ->
                analysis.factors().containsAll(names)
                    && hasMeans(analysis, names.get(0))
                    && hasMeans(analysis, names.get(1)))
        .findFirst()
        .map(
            names -> {
              Change change =
                  Change.to("To compare " + names.get(0) + " within each level of " + names.get(1))
                      .drop("--control");
              return (method == null ? change.add("--posthoc", "holm") : change)
                  .set("--factor", names.get(0))
                  .add("--at", names.get(1));
            });
  }

  /** Returns the means to compare. A nested factor has none without the factors that it lies in. */
  private MarginalMeans means(Analysis analysis, @Nullable String held, List<String> chosen) {
    try {
      return analysis
          .fit()
          .means(Stream.concat(Stream.ofNullable(held), chosen.stream()).toArray(String[]::new));
    } catch (DegenerateDataException e) {
      if (held != null || e.reason() != DegenerateDataException.Reason.LINEAR_DEPENDENCE) {
        throw e;
      }
      for (String outer : analysis.factors()) {
        String[] both = Stream.concat(Stream.of(outer), chosen.stream()).toArray(String[]::new);
        if (!chosen.contains(outer) && hasMeans(analysis, both)) {
          throw new Refusal(
              e.description(),
              method == null && contrasts.isEmpty()
                  ? Change.to("For the means of their cells")
                      .set("--factor", String.join(",", both))
                  : Change.to("To compare within each level of " + outer).add("--at", outer));
        }
      }
      throw e;
    }
  }

  /** Refuses a contrast or a control that names the levels of a factor that was not chosen. */
  private void requireOwnLevels(Analysis analysis, List<String> chosen, List<String> labels) {
    List<String> named =
        Stream.concat(
                Stream.ofNullable(control),
                contrasts.stream()
                    .flatMap(text -> NameList.splitAssignments(text).stream())
                    .filter(item -> item.lastIndexOf('=') > 0)
                    .map(item -> item.substring(0, item.lastIndexOf('=')).strip()))
            .toList();
    Optional<String> unknown =
        named.stream().filter(name -> match(name, labels).isEmpty()).findFirst();
    if (unknown.isEmpty()) {
      return;
    }
    for (String other : analysis.factors()) {
      if (labelsOf(analysis, other).containsAll(named)) {
        Change change = Change.to("To compare the levels of " + other).set("--factor", other);
        throw new Refusal(
            Names.quote(unknown.get())
                + " is a level of "
                + other
                + ", not of "
                + String.join(", ", chosen),
            other.equalsIgnoreCase(at) ? change.drop("--at") : change);
      }
    }
  }

  private static boolean hasMeans(Analysis analysis, String... names) {
    return labelsOf(analysis, names).size() > 1;
  }

  /** Returns the labels of some factors' means, or none if the data leave those undefined. */
  private static List<String> labelsOf(Analysis analysis, String... names) {
    try {
      return analysis.fit().means(names).labels();
    } catch (DegenerateDataException undefined) {
      return List.of();
    }
  }

  /** Returns the test that was asked for, among groups with these labels. */
  private PostHoc test(List<String> labels) {
    return switch (Objects.requireNonNull(method)) {
      case TUKEY -> PostHoc.tukey();
      case GAMES_HOWELL -> PostHoc.gamesHowell();
      case DUNNETT ->
          PostHoc.dunnett(control == null ? labels.get(0) : label(control, "control group", labels))
              .withAlternative(alternative);
      case HOLM -> PostHoc.holm();
      case BONFERRONI -> PostHoc.bonferroni();
      case SCHEFFE -> PostHoc.scheffe();
    };
  }

  private static LinearEstimate contrast(String text, MarginalMeans means) {
    int degree = TRENDS.indexOf(text.strip().toLowerCase(Locale.ROOT)) + 1;
    if (degree > 0) {
      return means.trend(degree);
    }
    Map<String, BigDecimal> weights = new LinkedHashMap<>();
    for (String item : NameList.splitAssignments(text)) {
      int equals = item.lastIndexOf('=');
      Refusal.unless(
          equals > 0,
          "--contrast cannot read " + Names.quote(item),
          "Give each group its weight, as in 'a=-2,b=1,c=1', or name a trend: linear, quadratic or cubic.");
      String given = item.substring(0, equals).strip();
      String group = match(given, means.labels()).orElse(given);
      Refusal.unless(
          weights.put(group, weight(item.substring(equals + 1))) == null,
          "--contrast names " + Names.quote(group) + " twice",
          "");
    }
    return means.contrast(weights);
  }

  private static BigDecimal weight(String text) {
    try {
      String[] parts = text.replace('−', '-').split("/", 2);
      BigDecimal above = Summary.checked(new BigDecimal(parts[0].strip()));
      return parts.length == 1
          ? above
          : above.divide(Summary.checked(new BigDecimal(parts[1].strip())), MathContext.DECIMAL128);
    } catch (NumberFormatException | ArithmeticException e) {
      throw new Refusal(
          "the weight " + Names.quote(text) + " is not a number",
          "Write weights as -2, 0.5 or 1/3.");
    }
  }

  /**
   * Finds a group. That of a cell may be written without the space after its commas, or with
   * colons.
   */
  private static Optional<String> match(String given, List<String> labels) {
    return Stream.of(given, given.replaceAll(", *|:", ", ")).filter(labels::contains).findFirst();
  }

  private static String label(String given, String what, List<String> labels) {
    return match(given, labels)
        .orElseThrow(
            () ->
                new Refusal(
                    "there is no " + what + " " + Names.quote(given),
                    Spelling.suggest(given, labels)));
  }

  private static String find(String name, String flag, List<String> factors, Header header) {
    return factors.stream()
        .filter(name::equals)
        .findFirst()
        .or(() -> factors.stream().filter(name::equalsIgnoreCase).findFirst())
        .or(
            () ->
                Optional.of(name)
                    .filter(text -> header.has(text) || text.matches("[0-9]+"))
                    .map(text -> header.find(text).name())
                    .filter(factors::contains))
        .orElseThrow(
            () ->
                new Refusal(
                    flag + " must be one of the factors, and " + Names.quote(name) + " is not",
                    factors.isEmpty()
                        ? "The model has none."
                        : "They are " + Names.list(factors) + "."));
  }
}
