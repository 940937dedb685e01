package dev.tailwise.rows.scan;

import dev.tailwise.message.Message;
import dev.tailwise.message.Wording;
import dev.tailwise.summary.Transform;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One pass over rows: find the columns in the {@link #header}, {@link #read} the rows into sinks,
 * and then ask what was noticed on the way.
 */
public interface Scan extends AutoCloseable {
  /** Starts a pass over some rows. */
  static Scan of(Scannable rows) {
    return rows.source.open();
  }

  /** Gives a warning to the program that asked to hear of those about these rows, if one did. */
  static void tell(Scannable rows, Message warning) {
    rows.listener.accept(warning.in(Wording.LIBRARY));
  }

  /** Returns what messages call the rows, such as a file's name. */
  String name();

  Columns header();

  /** Reads the rows into sinks, perhaps in parallel, and returns them merged. Call it once. */
  <S extends RowSink<S>> S read(Supplier<S> sinks);

  /** Returns, once the rows have been read, any reasons to doubt how they were read. */
  List<Message> warnings();

  /** Returns, once the rows have been read, a sentence on those that a choice left out. */
  default Optional<Message> choiceNote() {
    return Optional.empty();
  }

  /** Returns the scale that the measurements are put on, if any. */
  default Optional<Transform> transform() {
    return Optional.empty();
  }

  /** Returns, once the rows have been read, the columns whose labels the user put in order. */
  default List<String> orderedColumns() {
    return List.of();
  }

  /** Returns the size of the data in bytes, or 0 if it is not known. */
  default long size() {
    return 0;
  }

  @Override
  void close();
}
