package dev.tailwise.data;

import dev.tailwise.data.choice.Choices;
import dev.tailwise.data.choice.FileSource;
import dev.tailwise.data.table.Dialect;
import dev.tailwise.data.table.Origin;
import dev.tailwise.rows.Rows;
import dev.tailwise.summary.Transform;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * The rows of a file: delimited text, perhaps packed with gzip, or an .xlsx or .xls workbook.
 *
 * <pre>{@code
 * DataFile cars = DataFile.of(Path.of("cars.csv")).withWhere("hp<300").withLevels("cyl=4,8");
 * TTest.welch().test(cars.groups("mpg", "cyl"), "4", "8");
 * }</pre>
 *
 * <p>The kind of file, its encoding, delimiter, decimal mark and header are found from its content.
 * Where the content leaves one open, reading throws an {@link IllegalArgumentException} that names
 * the method that settles it. A file that cannot be read throws one too, with the {@code
 * IOException} as its cause. Doubts that do not stop the reading go to {@link #withWarningsTo}.
 *
 * <p>A cell is read as the exact decimal that it spells. Each call that gathers opens the file,
 * streams it, on several threads if it is large, and closes it. An instance is immutable and holds
 * nothing open.
 */
public final class DataFile extends Rows {
  private final FileSource source;
  private final Consumer<? super String> listener;

  private DataFile(FileSource source, Consumer<? super String> listener) {
    super(source, listener);
    this.source = source;
    this.listener = listener;
  }

  /**
   * {@return the rows of a file} It is not opened yet.
   *
   * @param path the file
   */
  public static DataFile of(Path path) {
    return of(Origin.of(path));
  }

  /**
   * {@return the rows of a stream} They can be gathered once, by this instance or one made from it;
   * a second time throws {@link IllegalStateException}.
   *
   * @param stream a file's bytes, which the caller closes
   * @param name what messages call the file
   */
  public static DataFile of(InputStream stream, String name) {
    return of(Origin.of(Objects.requireNonNull(stream), Objects.requireNonNull(name)));
  }

  private static DataFile of(Origin origin) {
    return new DataFile(new FileSource(origin, Dialect.EVIDENT, Choices.NONE), warning -> {});
  }

  /**
   * {@return this file with more texts that mean a missing cell} An empty cell always does, and so
   * do NA, NaN and #N/A among measurements.
   *
   * @param tokens texts such as "n.d."; one that is a number matches however it is written
   */
  public DataFile withMissing(String... tokens) {
    return with(source.dialect().withMissing(List.of(tokens)));
  }

  /**
   * {@return this file with its delimiter given}
   *
   * @param delimiter one character, or "comma", "semicolon", "tab", "bar", "space" for any run of
   *     spaces and tabs, or "none" for a single column
   * @throws IllegalArgumentException if it is anything else, a quote or a line break
   */
  public DataFile withDelimiter(String delimiter) {
    return with(source.dialect().withDelimiter(delimiter));
  }

  /**
   * {@return this file with its decimal mark given} The other mark may then separate thousands.
   *
   * @param mark "." or "point", or "," or "comma"
   * @throws IllegalArgumentException if it is another
   */
  public DataFile withDecimalMark(String mark) {
    return with(source.dialect().withDecimalMark(mark));
  }

  /**
   * {@return this file with its encoding given} A byte order mark outranks it.
   *
   * @param encoding needed for any but UTF-8, UTF-16 and Windows-1252
   */
  public DataFile withEncoding(Charset encoding) {
    return with(source.dialect().withEncoding(Objects.requireNonNull(encoding)));
  }

  /**
   * {@return this file without its first lines}
   *
   * @param lines how many to pass over
   * @throws IllegalArgumentException if that is negative
   */
  public DataFile withSkip(long lines) {
    return with(source.dialect().withSkip(lines));
  }

  /** {@return this file with its table's first line as the header, even if that holds numbers} */
  public DataFile withHeader() {
    return with(source.dialect().withHeader(true));
  }

  /** {@return this file with its table's first line as data} The columns are "1", "2" and so on. */
  public DataFile withoutHeader() {
    return with(source.dialect().withHeader(false));
  }

  /**
   * {@return another sheet of this workbook than the first visible one with data}
   *
   * @param sheet its name, or else its number from 1
   */
  public DataFile withSheet(String sheet) {
    return with(source.dialect().withSheet(Objects.requireNonNull(sheet)));
  }

  /**
   * {@return those of these rows that pass a test} Numbers compare exactly, and dates in the order
   * of time. A missing cell passes no test but "COL=". Reading is refused if no row passes.
   *
   * @param test "COL=A,B" or "COL!=A,B"; or a column, one of {@code < <= > >=}, and a bound. A
   *     label with a comma goes in double quotes.
   */
  public DataFile withWhere(String test) {
    return with(source.choices().withTest(test));
  }

  /**
   * {@return the rows of some groups, which are then gathered in this order} Reading is refused if
   * no row has one of the labels, or if a column is given two lists.
   *
   * @param levels "COL=A,B", or "A,B" if one column makes the groups. A label with a comma goes in
   *     double quotes.
   */
  public DataFile withLevels(String levels) {
    return with(source.choices().withLevels(levels));
  }

  /**
   * {@return this file without some columns} They are no longer among the {@link #columns}, and
   * cannot be gathered.
   *
   * @param columns their names
   */
  public DataFile withDropped(String... columns) {
    return with(source.choices().withDropped(List.of(columns)));
  }

  /**
   * {@return this file with its measurements on another scale} Labels, counts and the tests of
   * {@link #withWhere} see the cells as they are. A value outside the scale's domain is refused.
   *
   * @param scale the scale
   */
  public DataFile withTransform(Transform scale) {
    return with(source.choices().withTransform(Objects.requireNonNull(scale)));
  }

  @Override
  public DataFile withWarningsTo(Consumer<? super String> listener) {
    return new DataFile(source, listener);
  }

  private DataFile with(Dialect dialect) {
    return new DataFile(new FileSource(source.origin(), dialect, source.choices()), listener);
  }

  private DataFile with(Choices choices) {
    return new DataFile(new FileSource(source.origin(), source.dialect(), choices), listener);
  }
}
