package dev.tailwise.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Short ways to read a text through the public API. */
public final class Read {
  private Read() {}

  public static DataFile file(String text) {
    return file(text.getBytes(StandardCharsets.UTF_8));
  }

  public static DataFile file(byte[] bytes) {
    return DataFile.of(new ByteArrayInputStream(bytes), "f");
  }

  /** Returns one of the files of sample data. */
  public static DataFile sample(String name) {
    return DataFile.of(Path.of("..", "samples", "data", name));
  }

  public static double mean(DataFile file, String column) {
    return file.sample(column).summary().mean();
  }

  /** Returns each group's values, with every digit and no trailing zero. */
  public static String values(GroupedData data) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    data.values()
        .orElseThrow()
        .forEach((label, values) -> texts.put(label, values.stream().map(Digits::given).toList()));
    return texts.toString();
  }

  /** Returns the warnings of a call, a line each. */
  public static String warnings(DataFile file, Consumer<DataFile> call) {
    StringJoiner heard = new StringJoiner("\n");
    call.accept(file.withWarningsTo(heard::add));
    return heard.toString();
  }

  /** Asserts a refusal that has the words, and names no flag of the command line. */
  public static void assertRefused(ThrowingCallable call, String... words) {
    assertThatIllegalArgumentException()
        .isThrownBy(call)
        .satisfies(e -> assertThat(e.getMessage()).contains(words).doesNotContain("--"));
  }
}
