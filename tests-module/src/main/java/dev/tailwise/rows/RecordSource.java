package dev.tailwise.rows;

import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Scan;
import dev.tailwise.rows.scan.Source;
import dev.tailwise.text.CellText;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Records as rows. */
record RecordSource(Iterable<? extends Record> records) implements Source {
  @Override
  public Scan open() {
    Lookahead<Record> items = new Lookahead<>(records);
    Class<?> type = items.first().get(0).getClass();
    List<Column> columns = new ArrayList<>();
    List<Method> accessors = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = accessible(component.getAccessor(), type);
      boolean numeric =
          Values.isNumeric(component.getGenericType())
              || items.first().stream()
                  .filter(type::isInstance)
                  .anyMatch(item -> Values.present(get(accessor, item)) instanceof Number);
      columns.add(new Column(columns.size(), CellText.canonical(component.getName()), numeric));
      accessors.add(accessor);
    }
    return new ObjectScan("the record " + type.getSimpleName(), columns) {
      private @Nullable Record current;

      @Override
      boolean advance() {
        current = items.next();
        if (current != null && current.getClass() != type) {
          throw new Refusal(
              "row "
                  + line()
                  + " is a "
                  + current.getClass().getName()
                  + ", but row 1 is a "
                  + type.getName(),
              "Give records of one class.");
        }
        return current != null;
      }

      @Override
      @Nullable Object cell(int index) {
        return get(accessors.get(index), Objects.requireNonNull(current));
      }
    };
  }

  private static Method accessible(Method accessor, Class<?> type) {
    if (!accessor.trySetAccessible()) {
      String reader = RecordSource.class.getModule().getName();
      throw new Refusal(
          "the record " + type.getName() + " is closed to Tailwise",
          "Make it public in an exported package, or add \"opens "
              + type.getPackageName()
              + (reader == null ? "" : " to " + reader)
              + ";\" to the module "
              + type.getModule().getName()
              + ".");
    }
    return accessor;
  }

  /** What a record's own accessor throws is passed on as it is. */
  private static @Nullable Object get(Method accessor, Record item) {
    try {
      return accessor.invoke(item);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
