package dev.tailwise.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the files that {@link FileRatios} reads. */
final class SimulatedFiles {
  private SimulatedFiles() {}

  /** Writes a log of some production lines and 3 measurements. */
  static void productionLog(Path file, long rows, int lines) throws IOException {
    Random random = new Random(7);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("id,line,weight,length,width\n");
      for (long id = 0; id < rows; id++) {
        int line = random.nextInt(lines);
        double z = random.nextGaussian();
        out.write(
            id
                + ",line-"
                + line
                + ","
                + fixed(500 + line / 20.0 + 2 * z, 3)
                + ","
                + fixed(120 + z / 4 + 0.3 * random.nextGaussian(), 3)
                + ","
                + fixed(45 + 0.1 * random.nextGaussian(), 4)
                + "\n");
      }
    }
  }

  /** Writes correlated measurements of a process in control. */
  static void process(Path file, int rows, int variables) throws IOException {
    Random random = new Random(7);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(line(variables, j -> "v" + j));
      for (int i = 0; i < rows; i++) {
        double common = random.nextGaussian();
        out.write(line(variables, j -> fixed(50 + j + common / 2 + random.nextGaussian(), 3)));
      }
    }
  }

  /** Writes trials of 4 arms, of 8 subjects each or else of 5 to 12. */
  static void trials(Path file, int sites, boolean balanced) throws IOException {
    Random random = new Random(7);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("site,arm,y\n");
      for (int cell = 0; cell < 4 * sites; cell++) {
        for (int left = balanced ? 8 : random.nextInt(5, 13); left > 0; left--) {
          out.write(
              "s"
                  + cell / 4
                  + ",arm"
                  + cell % 4
                  + ","
                  + fixed(random.nextGaussian(10 + cell % 4 / 3.0, 1), 2)
                  + "\n");
        }
      }
    }
  }

  private static String line(int cells, IntFunction<String> cell) {
    return IntStream.range(0, cells).mapToObj(cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals).toString();
  }
}
