package dev.tailwise.samples.surface;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tailwise.cli.Catalogue;
import dev.tailwise.cli.Main;
import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.message.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Commands, flags, the words that flags take, exit codes and JSON keys, against api/cli.txt. */
class CommandSurfaceTest {
  /** Between them, these calls print every key. */
  private static final String CALLS =
      """
      anova plant-growth.csv --posthoc tukey
      anova plant-growth.csv --welch --posthoc games-howell
      anova plant-growth.csv --posthoc dunnett
      anova tooth-growth.csv --value len --group supp,dose --posthoc tukey
      anova indomethacin.csv --value conc --group time --subject Subject
      anova iris.csv --value Sepal.Length,Sepal.Width --group Species --adjust holm
      anova cars.csv --value mpg --group am --by gear
      anova coating-new.csv --columns temperature,viscosity,thickness --subject batch
      anova orthodontics.csv --value distance --group Sex,age --subject Subject --correction gg
      anova anorexia.csv --value Postwt --group Treat --covariate Prewt --posthoc holm
      anova oats.csv --model Y~V*N+Error(B/V)
      anova tooth-growth.csv --value len --group supp,dose --factor supp --at dose --posthoc holm
      anova plant-growth.csv --contrast linear
      regress cars.csv --model mpg~wt+hp
      ttest tooth-growth.csv --value len --group supp
      ttest tooth-growth.csv --value len --group supp --equivalence 8
      ttest sleep.csv --columns drug1,drug2 --paired
      describe cars.csv --group cyl --transform sqrt
      ttest tooth-growth.csv --where dose=2 --transform log
      anova plant-growth.csv --levels trt1,trt2 --transform log --posthoc tukey
      kruskal plant-growth.csv --posthoc dunn
      mannwhitney tooth-growth.csv --value len --group supp
      wilcoxon sleep.csv --columns drug1,drug2
      friedman indomethacin.csv --value conc --group time --subject Subject
      hotelling iris-two.csv
      manova iris.csv
      chisq horse-kicks.csv --value deaths --count years --fit poisson
      chisq iris.csv --value Sepal.Width --fit normal
      chisq --observed 30,45,20,15 --fit binomial --trials 3
      crosstab cars.csv --group vs,am
      crosstab cars.csv --group vs,am --simulate 99
      crosstab cars.csv --group vs,am --strata gear --simulate 99
      crosstab cars.csv --group vs,am --strata cyl
      crosstab hair-eye.csv --group Hair,Eye --count Freq --strata Sex --where Hair=Black,Red --where Eye=Blue,Brown
      chisq --observed 3,1,9 --simulate 99
      kruskal plant-growth.csv --simulate 99
      mannwhitney tooth-growth.csv --value len --group supp --simulate 99
      wilcoxon sleep.csv --columns drug1,drug2 --simulate 99
      friedman cars.csv --columns vs,am --posthoc dunn --simulate 99
      correlate cars.csv --columns mpg,wt,hp --method kendall --adjust holm --simulate 99
      ks tooth-growth.csv --value len --group supp --simulate 99
      anderson plant-growth.csv --value weight --simulate 99
      dist uniform --at 0.5
      binomial --successes 3 --trials 9
      levene plant-growth.csv
      bartlett plant-growth.csv
      shapiro plant-growth.csv --value weight
      chart coating-past.csv
      chart coating-past.csv --type mewma
      chart coating-rejects.csv --type p --columns rejects --of inspected --laney
      chart tooth-growth.csv --type individuals --columns len --by supp
      chart coating-past.csv --type generalized-variance --subgroup-size 5
      chart coating-past.csv --components 2 --calibrate --lags 1
      chart coating-past.csv --type individuals --columns thickness --rules nelson
      chart coating-past.csv --type xbar-r --columns thickness --subgroup-size 5
      capability coating-past.csv --value thickness --lsl 21 --usl 29 --target 25
      gauge coating-gauge.csv --part panel --tolerance 8
      power ttest --effect 0.5 --n 20
      dist t --df 9 --at 2
      dist t --df 9 --at 2 --method all
      dist t --df 9 --quantile 0.1
      dist t --df 9 --upper-quantile 0.1 --method all
      dist binomial --trials 9 --probability 0.5 --at 1,2
      table t
      table f
      table normal
      table t2
      table range --rows 10 --columns 3
      """;

  /** Objects whose keys are the user's own names. */
  private static final Set<String> BY_NAME = Set.of("contributions", "deviations", "causes");

  @Test
  void theProgramKeepsWhatItPromised() throws IOException {
    Set<String> lines = new TreeSet<>();
    Stream.of(ExitStatus.values())
        .forEach(status -> lines.add("exit " + status.code() + " " + Names.word(status)));
    for (Catalogue.Entry entry : Catalogue.entries()) {
      for (ArgSpec argument : Main.commandLine(entry).getCommandSpec().args()) {
        for (String name :
            argument instanceof OptionSpec option
                ? option.names()
                : new String[] {argument.paramLabel().replaceAll("[\\[\\]]", "")}) {
          lines.add(
              entry.name()
                  + " "
                  + name
                  + (argument.isOption() && argument.arity().max() > 0 ? " VALUE" : ""));
          Converters.choices(argument)
              .forEach(word -> lines.add(entry.name() + " " + name + " " + word));
        }
      }
    }
    for (String call : CALLS.lines().toList()) {
      StringWriter out = new StringWriter();
      Streams streams =
          new Streams(InputStream.nullInputStream(), out, new PrintWriter(out), Progress.none());
      assertThat(
              Main.run(
                  streams,
                  (call.replaceAll("\\S+\\.csv", "data/$0") + " --format json").split(" ")))
          .as("%s: %s", call, out)
          .isZero();
      JsonNode json = new ObjectMapper().readTree(out.toString());
      addKeys(call.substring(0, call.indexOf(' ')) + " json ", json, lines);
    }
    Listing.assertKept("cli.txt", lines);
  }

  private static void addKeys(String prefix, JsonNode node, Set<String> lines) {
    if (node.isArray()) {
      node.forEach(item -> addKeys(prefix, item, lines));
    }
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      lines.add(prefix + member.getKey());
      if (!BY_NAME.contains(member.getKey())) {
        addKeys(
            prefix + member.getKey() + (member.getValue().isArray() ? "[]." : "."),
            member.getValue(),
            lines);
      }
    }
  }
}
