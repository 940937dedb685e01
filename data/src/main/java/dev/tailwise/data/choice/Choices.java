package dev.tailwise.data.choice;

import dev.tailwise.summary.Transform;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows, groups, columns and scale that the user has chosen, as they were written.
 *
 * @param tests what every row must pass, each as COL=A,B or COL&lt;5
 * @param levels the groups to keep, in order, each list as A,B or COL=A,B
 * @param dropped the columns to leave out, each a name or a list of names
 */
public record Choices(
    List<String> tests, List<String> levels, List<String> dropped, @Nullable Transform transform) {
  /** Takes everything as it is. */
  public static final Choices NONE = new Choices(List.of(), List.of(), List.of(), null);

  public Choices withTest(String test) {
    return new Choices(plus(tests, List.of(test)), levels, dropped, transform);
  }

  public Choices withLevels(String list) {
    return new Choices(tests, plus(levels, List.of(list)), dropped, transform);
  }

  public Choices withDropped(List<String> columns) {
    return new Choices(tests, levels, plus(dropped, columns), transform);
  }

  public Choices withTransform(Transform scale) {
    return new Choices(tests, levels, dropped, scale);
  }

  private static List<String> plus(List<String> earlier, List<String> more) {
    return Stream.concat(earlier.stream(), more.stream()).toList();
  }
}
