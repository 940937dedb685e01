package dev.tailwise.cli;

import dev.tailwise.cli.help.Topic;
import dev.tailwise.message.Spelling;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What people call the tests, charts and topics that go by another name here. */
final class UsualNames {
  /** Each line is a call, and after a colon its usual names. */
  private static final String NAMES =
      """
      anova: aov oneway ftest factorial twoway
      anova --covariate COL: ancova
      regress --model FORMULA: lm regression ols
      anova --welch: welchanova
      anova --posthoc tukey: tukey tukeyhsd hsd posthoc
      anova --posthoc dunnett: dunnett
      anova --posthoc games-howell: gameshowell
      anova --posthoc bonferroni: bonferroni
      anova --subject COL: repeated rmanova mauchly
      ttest: t student welch
      ttest --paired: paired pairedt
      ttest --equivalence MARGIN: tost equivalence
      kruskal: kruskalwallis kw
      kruskal --posthoc dunn: dunn
      mannwhitney: u mwu ranksum mannwhitneyu
      wilcoxon: wilcox signedrank
      chisq: chi2 chisquare chisquared gof multinomial
      chisq --g-test: g
      crosstab: contingency independence
      crosstab --exact: fisher fisherexact fishers
      crosstab --mcnemar: mcnemar bowker
      crosstab --unconditional barnard: barnard
      crosstab --unconditional boschloo: boschloo
      crosstab --strata COL: cmh mantelhaenszel mantelhaen breslowday
      correlate: cor corr correlation pearson
      correlate --method spearman: spearman
      correlate --method kendall: kendall
      friedman: cochran cochranq
      ks: kolmogorov kolmogorovsmirnov smirnov
      anderson: ad andersondarling
      binomial: binom proportion prop sign
      levene: brownforsythe
      shapiro: shapirowilk normality
      hotelling: t2
      chart: spc controlchart
      chart --baseline FILE: monitor watch phase2 phaseii
      chart --type mewma: mewma
      chart --type ewma: ewma
      chart --type individuals: imr xmr individuals shewhart
      chart --type xbar-r: xbar xbarr
      chart --type xbar-s: xbars
      capability: cpk ppk cp
      gauge: gage gagerr grr msa
      describe: summary summarize summarise info
      power: samplesize
      help: help topics usage
      help reading: input files choosing where filter levels transform
      help figures: plot graph
      help output: format json report
      help several: adjust multiple
      """;

  private UsualNames() {}

  /** Returns the call for each usual name, and for each command's and topic's own. */
  static Map<String, String> calls() {
    Map<String, String> calls = new LinkedHashMap<>();
    Catalogue.entries().forEach(entry -> calls.put(entry.name(), entry.name()));
    Stream.of(Topic.values()).forEach(topic -> calls.put(topic.word(), "help " + topic.word()));
    NAMES
        .lines()
        .map(line -> line.split(": ", 2))
        .forEach(line -> Stream.of(line[1].split(" ")).forEach(name -> calls.put(name, line[0])));
    return calls;
  }

  /** Returns a sentence that offers the call that a name probably means. */
  static Optional<String> suggest(String typed) {
    Map<String, String> calls = calls();
    String name =
        typed
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]", "")
            .replaceFirst("(?<=.{2}|g)test$", "");
    return Spelling.nearest(name, calls.keySet())
        .map(nearest -> "Did you mean \"" + calls.get(nearest) + "\"?");
  }
}
