package dev.tailwise.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.DataFile;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.Report;
import dev.tailwise.samples.surface.LibrarySurface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The statements of a java block, compiled and run as the body of a method. */
public record Snippet(String code, List<String> packages) {
  /** A print statement's comment gives its output, or before "…" the start of it. */
  private static final Pattern SHOWN =
      Pattern.compile("System\\.out\\.println\\([^;]*\\);\\s*// (.*)");

  /** Returns a pattern for the output: the lines that the comments show, in order. */
  public Pattern expected() {
    StringBuilder pattern = new StringBuilder("(?sm).*");
    for (Matcher shown = SHOWN.matcher(code); shown.find(); ) {
      String[] parts = shown.group(1).split("…", -1);
      pattern.append('^').append(Pattern.quote(parts[0])).append(parts.length > 1 ? ".*" : "$.*");
    }
    return Pattern.compile(pattern.toString());
  }

  /** Runs the code with the files that it names in a folder, and returns what it prints. */
  public String run(Path folder) throws IOException, ReflectiveOperationException {
    Path classes = Files.createTempDirectory(folder, "snippet");
    String imports =
        Stream.concat(
                Stream.concat(
                    Stream.of("java.util", "java.math", "java.nio.file"), packages.stream()),
                LibrarySurface.packages(
                    Distribution.class, TestResult.class, DataFile.class, Report.class)
                    .stream())
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    String body =
        code.replace("System.out.", "$out.")
            .replace("System.out::", "$out::")
            .replace("Path.of(\"samples/", "Paths.get(\"../samples/")
            .replace("Path.of(\"", "$folder.resolve(\"");
    Path source = classes.resolve("Snippet.java");
    Files.writeString(
        source,
        imports
            + "public class Snippet { public static void run(java.io.PrintStream $out, Path $folder) throws Exception {\n"
            + body
            + "}}");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, printed, printed, "-proc:none", "-encoding", "UTF-8", source.toString());
    assertThat(status).as("%s%s", code, printed).isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      loader
          .loadClass("Snippet")
          .getMethod("run", PrintStream.class, Path.class)
          .invoke(null, new PrintStream(printed, true, StandardCharsets.UTF_8), folder);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
