package dev.tailwise.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Main;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command from a console block, and the output that the manual shows for it. */
record Transcript(String command, String shown) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern FILE_NAME = Pattern.compile("[\\w-]+\\.(csv|json|png|svg|html)");

  static List<Transcript> of(Page page) {
    List<Transcript> transcripts = new ArrayList<>();
    for (String block : page.blocks("console")) {
      for (String part : block.replace("\\\n", " ").split("(?m)^\\$ ")) {
        if (!part.isEmpty()) {
          int end = part.indexOf('\n');
          transcripts.add(new Transcript(part.substring(0, end), part.substring(end + 1)));
        }
      }
    }
    return transcripts;
  }

  /** Returns a pattern for the output, in which a line "..." stands for any lines. */
  Pattern expected() {
    return Pattern.compile(
        shown
            .lines()
            .map(line -> line.strip().equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining()));
  }

  /**
   * Runs the command as if from the project's root, with the files that it writes in a folder, and
   * returns both of its streams as a terminal would show them.
   */
  String run(Path folder) throws IOException {
    List<String> words =
        WORD.matcher(command)
            .results()
            .map(
                word ->
                    Stream.of(word.group(1), word.group(2), word.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
            .map(word -> word.startsWith("samples/") ? Page.ROOT + "/" + word : word)
            .map(word -> FILE_NAME.matcher(word).matches() ? folder + "/" + word : word)
            .toList();
    assertThat(words.get(0)).isIn("tailwise", "./tailwise");
    int redirect = words.indexOf("<");
    byte[] input =
        redirect < 0 ? new byte[0] : Files.readAllBytes(Path.of(words.get(redirect + 1)));
    StringWriter terminal = new StringWriter();
    Main.run(
        new Streams(
            new ByteArrayInputStream(input), terminal, new PrintWriter(terminal), Progress.none()),
        words.subList(1, redirect < 0 ? words.size() : redirect).toArray(String[]::new));
    String output = terminal.toString();
    for (Path base : List.of(folder, Page.ROOT)) {
      output = output.replace(base + "/", "").replace(base + java.io.File.separator, "");
    }
    return output;
  }
}
