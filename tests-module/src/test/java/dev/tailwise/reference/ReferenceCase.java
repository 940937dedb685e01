package dev.tailwise.reference;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One call of the library, with what R expects of its result. The tables are the .tsv files of this
 * package, and src/test/r/shared.R describes their lines.
 *
 * @param place the file and line
 * @param data the text of each data set of the file, by name
 */
record ReferenceCase(String place, String call, Map<String, String> data, List<Row> rows) {
  private static final double DEFAULT_TOLERANCE = 1e-9;

  /** The values that a path of accessors should give, within a relative tolerance. */
  record Row(String path, String expected, double tolerance) {}

  static List<ReferenceCase> readAll() {
    List<ReferenceCase> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(ReferenceCase.class.getResource("").toURI()))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".tsv")).sorted().toList()) {
        read(file, cases);
      }
    } catch (IOException | URISyntaxException e) {
      throw new AssertionError(e);
    }
    return cases;
  }

  @Override
  public String toString() {
    return place + " " + call;
  }

  private static void read(Path file, List<ReferenceCase> cases) throws IOException {
    Map<String, String> data = new HashMap<>();
    int number = 0;
    for (String line : Files.readAllLines(file)) {
      String place = file.getFileName() + ":" + ++number;
      String[] fields = line.split("\t", -1);
      if (fields[0].equals("data")) {
        data.put(fields[1], fields[2]);
      } else if (fields[0].equals("case")) {
        cases.add(new ReferenceCase(place, fields[1], data, new ArrayList<>()));
      } else if (line.startsWith("\t")) {
        double tolerance = fields.length > 3 ? Double.parseDouble(fields[3]) : DEFAULT_TOLERANCE;
        cases.get(cases.size() - 1).rows().add(new Row(fields[1], fields[2], tolerance));
      } else if (!line.startsWith("#")) {
        throw new AssertionError(place + " is not a line of a reference table");
      }
    }
  }
}
