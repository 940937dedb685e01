package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Spelling;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.report.document.Names;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask which groups differ. */
final class PostHocOptions {
  enum Method {
    TUKEY,
    GAMES_HOWELL,
    DUNNETT,
    HOLM,
    BONFERRONI
  }

  @Option(
      names = "--posthoc",
      paramLabel = "METHOD",
      description =
          "Compare the groups in pairs: tukey, games-howell, dunnett, holm or bonferroni.")
  private @Nullable Method method;

  @Option(
      names = "--control",
      paramLabel = "LABEL",
      description = "Dunnett's control group (default: the first).")
  private @Nullable String control;

  @Option(
      names = "--factor",
      paramLabel = "COL",
      description = "With several factors, the one to compare (default: the first).")
  private @Nullable String factor;

  boolean isGiven() {
    return method != null;
  }

  /** Refuses Games–Howell in a design that it does not suit. */
  void requirePooling(String suited, String instead) {
    Refusal.unless(
        method != Method.GAMES_HOWELL,
        "Games–Howell compares " + suited + " only",
        Change.to("For this design").set("--posthoc", instead));
  }

  void check() {
    Refusal.unless(
        control == null || method == Method.DUNNETT,
        "--control needs --posthoc dunnett",
        Change.to("To compare each group with it").set("--posthoc", "dunnett"));
    Refusal.unless(
        factor == null || method != null,
        "--factor needs --posthoc",
        Change.to("To compare its levels").add("--posthoc", "tukey"));
  }

  /** Returns the position of the chosen factor. */
  int factor(Header header, List<Column> factors) {
    int at = factor == null ? 0 : factors.indexOf(header.find(factor));
    Refusal.unless(at >= 0, "--factor must be one of the --group columns", "");
    return at;
  }

  /** Returns the test that was asked for, among groups with these labels. */
  Optional<PostHoc> test(List<String> labels) {
    if (method == null) {
      return Optional.empty();
    }
    String chosen = control == null ? labels.get(0) : control;
    if (!labels.contains(chosen)) {
      throw new Refusal(
          "there is no control group " + Names.quote(chosen), Spelling.suggest(chosen, labels));
    }
    return Optional.of(
        switch (method) {
          case TUKEY -> PostHoc.tukey();
          case GAMES_HOWELL -> PostHoc.gamesHowell();
          case DUNNETT -> PostHoc.dunnett(chosen);
          case HOLM -> PostHoc.holm();
          case BONFERRONI -> PostHoc.bonferroni();
        });
  }
}
