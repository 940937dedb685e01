package dev.tailwise.samples.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * A file under api/ that lists, a line each, what has been promised to users. It only grows: {@code
 * -Dapi.accept} adds what is new, and nothing takes a line out.
 */
public final class Listing {
  private Listing() {}

  /** Asserts that the product has exactly the lines of the listing. */
  public static void assertKept(String name, Collection<String> present) throws IOException {
    Path file = Path.of("..", "api", name);
    Set<String> promised = new TreeSet<>(Files.readAllLines(file));
    if (Boolean.getBoolean("api.accept") && promised.addAll(present)) {
      Files.writeString(file, String.join("\n", promised) + "\n");
    }
    assertThat(without(promised, present))
        .as("removed or changed, although api/%s promises them; programs would break", name)
        .isEmpty();
    assertThat(without(present, promised))
        .as("new and public; hide them, or promise them for good with -Dapi.accept (api/%s)", name)
        .isEmpty();
  }

  private static Set<String> without(Collection<String> lines, Collection<String> others) {
    Set<String> rest = new TreeSet<>(lines);
    rest.removeAll(new HashSet<>(others));
    return rest;
  }
}
