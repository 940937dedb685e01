package dev.tailwise.cli;

import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Runs the usual commands once, so that the launcher can record which classes they load. */
public final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "anova - --value x --group g --posthoc tukey",
          "anova - --value x --group g,h --format json",
          "ttest - --value x --group h --format csv",
          "anova - --value x --group g",
          "kruskal - --value x --group g",
          "mannwhitney - --value x --group h --asymptotic",
          "chisq - --value g",
          "crosstab - --group g,h",
          "hotelling - --group h",
          "chart - --columns x,y",
          "dist t --df 9 --at 2",
          "anova --help");

  private Rehearsal() {}

  /** Takes no arguments, and prints nothing. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Progress progress = ProcessStreams.open().progress();
    for (String command : COMMANDS) {
      run(command, 30, progress);
    }
    run(COMMANDS.get(0), 20_000, progress);
    run("chart - --columns x,y", 12_000, progress);
  }

  static int run(String command, int rows, Progress progress) {
    StringBuilder data = new StringBuilder("g,h,x,y\n");
    for (int i = 0; i < rows; i++) {
      data.append("abc".charAt(i % 3)).append(',').append("uv".charAt(i % 2)).append(',');
      data.append(i * i % 17).append(".5,").append(i % 999 == 998 ? 99 : i * 7 % 11).append('\n');
    }
    InputStream in = new ByteArrayInputStream(data.toString().getBytes(StandardCharsets.UTF_8));
    return Main.run(
        new Streams(in, Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), progress),
        command.split(" "));
  }
}
