package dev.tailwise.spark;

import dev.tailwise.internal.Require;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The summaries of some partitions, one for each combination of labels. They pass between tasks
 * only as bytes, so the choice of {@code spark.serializer} does not matter.
 */
final class Partial<S extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_GROUPS = 100_000;

  /** How one kind of summary is made, filled and merged. */
  interface Kind<S> extends Serializable {
    S empty();

    void add(S summary, List<String> labels, Number[] values);

    void merge(S summary, S other);
  }

  private final Kind<S> kind;
  private final ArrayList<String> measurements;
  private final HashMap<List<String>, S> groups = new HashMap<>();
  private long skipped;

  private Partial(Kind<S> kind, List<String> measurements) {
    this.kind = kind;
    this.measurements = new ArrayList<>(measurements);
  }

  /** Reads a dataset once. The groups are sorted, since partitions give them no order. */
  static <S extends Serializable> Aggregate<Map<List<String>, S>> of(
      Dataset<Row> data, List<String> measurements, List<String> labels, Kind<S> kind) {
    Column[] columns =
        Stream.concat(
                measurements.stream().map(name -> Columns.measurement(data, name)),
                labels.stream().map(name -> Columns.label(data, name)))
            .toArray(Column[]::new);
    byte[] empty = Packing.pack(new Partial<>(kind, measurements));
    Partial<S> all;
    try {
      all =
          unpack(
              data.select(columns)
                  .javaRDD()
                  .mapPartitions(rows -> List.of(summarise(empty, rows)).iterator())
                  .treeAggregate(empty, combine(empty), combine(empty)));
    } catch (Exception e) { // Spark throws its checked exception without declaring it.
      if (e.getCause() instanceof IllegalArgumentException refusal) {
        throw new IllegalArgumentException(refusal.getMessage(), e);
      }
      throw e;
    }
    Map<List<String>, S> sorted = new LinkedHashMap<>();
    all.groups.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                (a, b) -> Arrays.compare(a.toArray(String[]::new), b.toArray(String[]::new))))
        .forEach(group -> sorted.put(group.getKey(), group.getValue()));
    return new Aggregate<>(sorted, all.skipped);
  }

  private static byte[] summarise(byte[] empty, Iterator<Row> rows) {
    Partial<?> partial = unpack(empty);
    rows.forEachRemaining(partial::add);
    return Packing.pack(partial);
  }

  /** Spark starts every merge from the empty result, which is passed over without unpacking. */
  private static Function2<byte[], byte[], byte[]> combine(byte[] empty) {
    return (first, second) ->
        Arrays.equals(first, empty) ? second : Packing.pack(unpack(first).merge(unpack(second)));
  }

  @SuppressWarnings("unchecked") // All the results of one job hold the same kind of summary.
  private static <S extends Serializable> Partial<S> unpack(byte[] bytes) {
    return (Partial<S>) Packing.unpack(bytes);
  }

  private void add(Row row) {
    Number[] values = Columns.numbers(row, measurements);
    List<String> labels = Columns.labels(row, measurements.size());
    if (values == null || labels == null) {
      skipped++;
    } else {
      kind.add(group(labels), labels, values);
    }
  }

  private Partial<S> merge(Partial<S> other) {
    skipped += other.skipped;
    other.groups.forEach((labels, summary) -> kind.merge(group(labels), summary));
    return this;
  }

  private S group(List<String> labels) {
    S summary = groups.computeIfAbsent(labels, added -> kind.empty());
    Require.that(
        groups.size() <= MAX_GROUPS,
        "there are more than 100000 groups; a column of labels may hold identifiers");
    return summary;
  }
}
