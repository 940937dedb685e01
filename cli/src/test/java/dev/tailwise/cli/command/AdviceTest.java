package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Main;
import dev.tailwise.cli.Run;
import dev.tailwise.cli.message.AdviceFlags;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Flags;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Advice;
import dev.tailwise.message.Change;
import dev.tailwise.message.Given;
import dev.tailwise.message.Key;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows every piece of advice that these calls are given, as a user would. */
class AdviceTest {
  private static final String SINGLETON =
      "g,y;a,1;a,1.1;a,0.9;a,1.05;a,0.95;b,5;b,15;b,-4;b,20;b,9;c,4";
  private static final String THREES = "g,y;a,1;a,2;a,100;b,5;b,5.001;b,5.002";
  private static final String SKEWED =
      "g,y;a,1;a,1.1;a,1.2;a,1.3;a,1.4;a,9;b,2;b,2.1;b,2.2;b,2.3;b,2.5;b,10";
  private static final String EMPTY_CELL =
      "a,b,y;1,1,3;1,1,4;1,2,6;1,2,8;2,1,5;2,1,5.5;2,2,9;2,2,11;3,1,7;3,1,9";

  /** Each line is a call, and after a bar its standard input, with semicolons between the lines. */
  private static final List<String> CALLS =
      List.of(
          "anova {data}/plant-growth.csv",
          "anova {data}/plant-growth.csv --welch --posthoc dunnett --control trt1",
          "anova {data}/plant-growth.csv --posthoc tukey --alpha 0.01",
          "anova {data}/plant-growth.csv --posthoc tukey --confidence 0.9",
          "anova {data}/plant-growth.csv --control trt1",
          "anova {data}/plant-growth.csv --correction gg",
          "anova {data}/plant-growth.csv --adjust holm",
          "anova {data}/air-quality.csv --value Ozone --group Month --posthoc dunnett --control 6",
          "anova {data}/air-quality.csv --value Ozone,Wind --group Month --welch",
          "anova {data}/tooth-growth.csv --value len --group supp,dose",
          "anova {data}/tooth-growth.csv --value len --group supp,dose --posthoc tukey --factor dose",
          "anova {data}/tooth-growth.csv --value len --group supp,dose --at dose",
          "anova {data}/tooth-growth.csv --model len~supp --group dose",
          "anova {data}/plant-growth.csv --alternative less",
          "anova - --value y --group g,x --additive | g,x,y;a,1,2;a,2,3;a,3,5;a,4,4;a,5,7;b,6,7;b,7,9;b,8,8;b,9,12;b,1,1",
          "anova {data}/tooth-growth.csv --value len --group supp,dose --welch",
          "anova {data}/tooth-growth.csv --value len --group supp,dose --posthoc games-howell",
          "anova {data}/indomethacin.csv --value conc --group time --subject Subject",
          "anova {data}/indomethacin.csv --value conc --group time --subject Subject --posthoc games-howell",
          "anova {data}/indomethacin.csv --value conc --group time --subject Subject --welch --additive",
          "anova - --value y --group a,b --ss 3 | " + EMPTY_CELL,
          "anova - --value y --group a,b --posthoc tukey | " + EMPTY_CELL,
          "anova - | g,y;a,1;a,2;b,3;b,5;NA,4;NA,6",
          "anova - | g,y;a,1;a,2;b,3;b,5;b,n.d.",
          "anova - --value 2 --group 1 | a,7;a,2;b,3;b,5;a,4",
          "ttest - --equal-variance | " + THREES,
          "ttest - --equal-variance | " + SKEWED,
          "ttest {data}/sleep.csv --columns drug1,drug2",
          "ttest - --columns x,y --paired | "
              + rows(12, i -> i + "," + (i == 3 ? 40 : i * 7 % 3 + i)),
          "anova {data}/sleep.csv --columns drug1,drug2",
          "mannwhitney {data}/sleep.csv --columns drug1,drug2",
          "kruskal {data}/indomethacin.csv --value conc --group time",
          "ttest {data}/orthodontics.csv --value distance --group Sex --equal-variance",
          "mannwhitney {data}/orthodontics.csv --value distance --group Sex",
          "regress {data}/orthodontics.csv --model distance~Sex",
          "anova {data}/oats.csv --model Y~V*N",
          "anova {data}/oats.csv --value Y --group V",
          "anova {data}/tooth-growth.csv --model len~dose",
          "anova - --value y --group a,b --additive | a,b,y;p,r,1;p,r,2;p,s,8;p,s,9;q,r,8;q,r,9.5;q,s,1;q,s,2.5",
          "anova - --contrast linear | g,y;mid,4;mid,5;low,1;low,3;high,7;high,9",
          "anova - --within time=pre,post | x,y;1,2;2,4;3,4;2,5",
          "anova - --value y --group x,z | z,"
              + rows(
                  60,
                  i ->
                      i / 30
                          + ","
                          + i % 2
                          + ","
                          + Math.exp(
                              i / 30 * 2
                                  + i % 2
                                  + Normal.standard().quantile((i % 30 / 2 + 0.5) / 15) / 2)),
          "anova - --within time --columns x,y | "
              + rows(12, i -> i + "," + (i == 3 ? 40 : i * 7 % 3 + i)),
          "ttest {data}/sleep.csv --columns drug1,drug2 --paired --equal-variance",
          "ttest {data}/tooth-growth.csv --value len --group supp --paired",
          "wilcoxon {data}/tooth-growth.csv --value len --group supp",
          "wilcoxon {data}/sleep.csv --columns drug1,drug2 --asymptotic",
          "mannwhitney - --asymptotic | " + THREES,
          "kruskal {data}/plant-growth.csv",
          "kruskal {data}/plant-growth.csv --posthoc-adjust bh",
          "levene - --centre mean | " + THREES,
          "levene {data}/air-quality.csv --value Ozone --group Month --center mean",
          "bartlett {data}/air-quality.csv --value Ozone --group Month",
          "hotelling {data}/iris-two.csv",
          "manova - | id,g,u;1,a,3;2,b,6;3,a,1;4,b,4;5,a,5;6,b,8",
          "chart - | " + rows(60, i -> (i % 10 == 3 ? -9999 : i * 7 % 11) + "," + i * i % 13),
          "chart - --type mewma | "
              + rows(200, i -> (int) (50 * Math.sin(i / 3.0)) + i * i % 13 + "," + i * 7 % 11),
          "chart - | " + rows(400, i -> (i % 29 == 3 ? 25 : i * 7 % 11) + "," + i * 5 % 13),
          "chart - --type p --columns x --of y | "
              + rows(30, i -> 500 + 40 * (i * 7 % 11) + ",10000"),
          "chart - | " + rows(30, i -> i * 7 % 11 + "," + 2 * (i * 7 % 11)),
          "chart - | " + rows(30, i -> i * 7 % 11 + ",5"),
          "chisq --observed 3,1,9 --g-test",
          "crosstab --observed 4,0/2,4 --yates",
          "crosstab --observed 4,0/2,4 --g-test --alternative less",
          "crosstab --observed 4,1/2,4 --mcnemar --g-test",
          "crosstab --observed 4,1/2,4 --mcnemar --yates",
          "crosstab --observed 4,1,3/2,4,9 --yates",
          "crosstab --observed 4,1,3/2,4,9",
          "crosstab --observed 4,1,3/2,4,9 --unconditional barnard",
          "crosstab --observed 40000,1/20000,4 --unconditional boschloo",
          "crosstab {data}/hair-eye.csv --group Hair,Eye --count Freq --exact",
          "crosstab {data}/cars.csv --group vs,am --strata cyl",
          "crosstab {data}/cars.csv --group gear,am --strata cyl --exact",
          "chisq --observed 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1",
          "friedman {data}/indomethacin.csv --value conc --group time --subject Subject --exact",
          "friedman {data}/sleep.csv --columns drug1,drug2",
          "correlate {data}/cars.csv --columns mpg,wt --method spearman --exact",
          "correlate {data}/cars.csv --columns mpg,wt --exact",
          "ks {data}/plant-growth.csv --value weight --distribution normal --mean 5.073 --sd 0.7",
          "shapiro - --value x | " + rows(5001, i -> i + ",1"),
          "anova {data}/anorexia.csv --value Postwt --group Treat --covariate Prewt",
          "anova {data}/air-quality.csv --model Ozone~factor(Month)",
          "anova {data}/cars.csv --value mpg --group wt",
          "crosstab {data}/hair-eye.csv --group Hair,Eye");

  /** What a call printed, and the advice in it. */
  private record Outcome(int status, String printed, List<Change> advice) {}

  static List<String> calls() {
    return CALLS;
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(";", "x,y;", ""));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void adviceWorksWhenFollowedAndIsNotGivenAgain(String line) {
    List<Change> advice = run(arguments(line), line).advice();
    assertThat(advice).isNotEmpty();
    for (Change change : advice) {
      List<String> changed = apply(change, arguments(line));
      Outcome next = run(changed, line);
      assertThat(next.status()).as("%s%n%s", changed, next.printed()).isZero();
      assertThat(next.printed()).as("%s", changed).doesNotContain("Not tested");
      assertThat(next.advice()).as("%s", changed).doesNotContain(change);
    }
  }

  @Test
  void theCallsMeetEveryKindOfTheLibrarysAdvice() {
    Set<Advice> unmet = EnumSet.allOf(Advice.class);
    for (String line : CALLS) {
      List<Change> given = run(arguments(line), line).advice();
      for (Advice advice : Advice.values()) {
        // A change that depends on the advice's arguments is known by its purpose.
        boolean takesArguments =
            Set.of(
                    Advice.FORMULA,
                    Advice.COVARIATE,
                    Advice.KRUSKAL_WALLIS,
                    Advice.LEVEL_ORDER,
                    Advice.COLUMN_ORDER,
                    Advice.SUBJECTS,
                    Advice.INTERACTIONS,
                    Advice.UNIT_MEANS)
                .contains(advice);
        Call call = new Call(arguments(line));
        if (takesArguments
            ? given.stream()
                .anyMatch(
                    change ->
                        change.purpose().equals(advice.purpose())
                            && !"wilcoxon".equals(change.command())
                            && !"mannwhitney".equals(change.command()))
            : !AdviceFlags.step(advice, List.of(), call, 0.05).isEmpty()
                && given.containsAll(call.advice())) {
          unmet.remove(advice);
        }
      }
    }
    assertThat(unmet).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "anova - | " + SINGLETON,
        "bartlett {data}/plant-growth-summary.csv --summary",
        "anova - --value y --group a,b --additive | a,b,y;1,1,3;1,2,4;2,1,6"
      })
  void noAdviceIsGivenThatWouldBeRefused(String line) {
    Outcome outcome = run(arguments(line), line);
    assertThat(outcome.advice()).as(outcome.printed()).isEmpty();
    assertThat(outcome.printed()).doesNotContain("--", "additive");
  }

  @Test
  void adviceNamesOnlyTheFlagsThatMustChange() {
    assertThat(Run.line("chisq --observed 3,1,9 --g-test").out())
        .contains("For an exact p-value, use --exact in place of your --g-test.");
    assertThat(Run.line("chisq --observed 3,1,9").out())
        .contains("For an exact p-value, add --exact.");
    assertThat(Run.on("g,y\na,1\na,2\na,--\n", "anova -").err()).contains("add --na=--.");
  }

  private static List<String> arguments(String line) {
    return List.of(line.split(" \\| ")[0].replace("{data}", "../samples/data").split(" "));
  }

  private static Outcome run(List<String> arguments, String line) {
    String input = line.contains(" | ") ? line.split(" \\| ")[1].replace(';', '\n') : "";
    StringWriter printed = new StringWriter();
    Call call = new Call(arguments);
    Streams streams =
        new Streams(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            printed,
            new PrintWriter(printed),
            Progress.none());
    return new Outcome(Main.run(streams, call), printed.toString(), call.advice());
  }

  private static List<String> apply(Change change, List<String> arguments) {
    List<String> changed = new ArrayList<>(arguments);
    for (Key key : change.dropped()) {
      int at = changed.indexOf(Flags.of(key));
      if (at >= 0) {
        boolean hasValue = at + 1 < changed.size() && !changed.get(at + 1).startsWith("--");
        changed.subList(at, at + (hasValue ? 2 : 1)).clear();
      }
    }
    for (Given given : change.added()) {
      changed.add(Flags.of(given.key()));
      Stream.ofNullable(given.value()).forEach(changed::add);
    }
    changed.set(0, Objects.requireNonNullElse(change.command(), arguments.get(0)));
    return changed;
  }
}
