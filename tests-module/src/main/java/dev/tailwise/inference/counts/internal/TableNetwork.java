package dev.tailwise.inference.counts.internal;

import dev.tailwise.inference.internal.exact.Scores;
import dev.tailwise.inference.internal.exact.Splits;
import dev.tailwise.inference.internal.exact.StateWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * The tables that have given totals, as the paths through a network (Mehta and Patel, 1983).
 *
 * <p>A node of layer j is what the rows have left after j columns, sorted. An arc is a way to fill
 * the next column, and its length is the logarithm of that column's multinomial coefficient, so a
 * table's probability is in proportion to exp(its path's length). The layers stop two columns from
 * the end, where a node's endings are listed only when they are needed.
 */
final class TableNetwork {
  /** The nodes after so many columns, and the arcs to the next layer. */
  static final class Layer {
    final List<long[]> nodes = new ArrayList<>();
    int[] from = {};
    int[] to = {};
    long[] length = {};
    int arcs;

    /** For each node, the length of its longest way to the end. */
    long[] longest = {};

    /** For each node, the logarithm of Σ exp(length) over its ways to the end. */
    long[] total = {};
  }

  private final long[] rows;
  private final long[] columns;
  private final WholeLogs logs;
  private final List<Layer> layers = new ArrayList<>();
  private final ToLongFunction<long[]> lastButOne;
  private final ToLongFunction<long[]> last;

  /** Takes the totals, each ascending, of at least 2 rows and 3 columns. */
  TableNetwork(long[] rows, long[] columns, WholeLogs logs) {
    this.rows = rows;
    this.columns = columns;
    this.logs = logs;
    lastButOne = logs.ofSplits(columns[columns.length - 2]);
    last = logs.ofSplits(columns[columns.length - 1]);
    layers.add(new Layer());
    layers.get(0).nodes.add(rows);
  }

  /** Builds the layers unless they have more than so many arcs, and returns their number. */
  double build(double mostArcs) {
    double arcs = 0;
    for (int j = 0; j < columns.length - 2; j++) {
      Layer layer = layers.get(j);
      double before = arcs;
      for (long[] node : layer.nodes) {
        arcs += Splits.count(node, columns[j]);
        if (arcs > mostArcs) {
          return Double.POSITIVE_INFINITY;
        }
      }
      layers.add(connect(layer, columns[j], (int) (arcs - before)));
    }
    measure();
    return arcs;
  }

  List<Layer> layers() {
    return layers;
  }

  /** Returns the number of ways to fill the last two columns from a node of the last layer. */
  double endingCount(long[] node) {
    return Splits.count(node, columns[columns.length - 2]);
  }

  /** Returns those ways. */
  PathLengths endings(long[] node) {
    StateWeights endings = new StateWeights();
    long[] rest = new long[node.length];
    Splits.forEach(
        node, columns[columns.length - 2], parts -> endings.add(ending(node, parts, rest), 1));
    return PathLengths.of(endings, logs);
  }

  private long ending(long[] node, long[] parts, long[] rest) {
    for (int i = 0; i < node.length; i++) {
      rest[i] = node[i] - parts[i];
    }
    return lastButOne.applyAsLong(parts) + last.applyAsLong(rest);
  }

  private Layer connect(Layer layer, long column, int arcs) {
    Layer next = new Layer();
    layer.from = new int[arcs];
    layer.to = new int[arcs];
    layer.length = new long[arcs];
    ToLongFunction<long[]> length = logs.ofSplits(column);
    StateWeights numbers = new StateWeights();
    long[] rest = new long[rows.length];
    for (int index = 0; index < layer.nodes.size(); index++) {
      int parent = index;
      long[] node = layer.nodes.get(index);
      Splits.forEach(
          node,
          column,
          parts -> {
            for (int i = 0; i < rest.length; i++) {
              rest[i] = node[i] - parts[i];
            }
            Scores.sort(rest, 0, rest.length);
            long key = key(rest);
            int number = (int) numbers.weight(key);
            if (number == 0) {
              next.nodes.add(rest.clone());
              number = next.nodes.size();
              numbers.add(key, number);
            }
            layer.from[layer.arcs] = parent;
            layer.to[layer.arcs] = number - 1;
            layer.length[layer.arcs++] = length.applyAsLong(parts);
          });
    }
    return next;
  }

  private long key(long[] node) {
    long key = 0;
    for (int i = 0; i < node.length - 1; i++) {
      key = key * (rows[i] + 1) + node[i];
    }
    return key;
  }

  private void measure() {
    for (int j = layers.size() - 1; j >= 0; j--) {
      Layer layer = layers.get(j);
      layer.total =
          layer.nodes.stream()
              .mapToLong(logs.ofSplits(Arrays.stream(layer.nodes.get(0)).sum()))
              .toArray();
      layer.longest =
          j == layers.size() - 1
              ? layer.nodes.stream().mapToLong(this::longestEnding).toArray()
              : new long[layer.nodes.size()];
      for (int arc = 0; arc < layer.arcs; arc++) {
        int parent = layer.from[arc];
        layer.longest[parent] =
            Math.max(
                layer.longest[parent],
                layer.length[arc] + layers.get(j + 1).longest[layer.to[arc]]);
      }
    }
  }

  /**
   * Starts each row at its lower quota, which is at most its count in the likeliest ending, and
   * adds each remaining observation where it gives the greatest probability.
   */
  private long longestEnding(long[] node) {
    long column = columns[columns.length - 2];
    double share = column / (column + (double) columns[columns.length - 1] + node.length + 1e-3);
    long[] parts = new long[node.length];
    long left = column;
    for (int i = 0; i < node.length; i++) {
      parts[i] = (long) ((node[i] + 1.0) * share);
      left -= parts[i];
    }
    for (; left > 0; left--) {
      int best = 0;
      for (int i = 1; i < node.length; i++) {
        best =
            (node[i] + 1.0) / (parts[i] + 1.0) > (node[best] + 1.0) / (parts[best] + 1.0)
                ? i
                : best;
      }
      parts[best]++;
    }
    return ending(node, parts, new long[node.length]);
  }
}
