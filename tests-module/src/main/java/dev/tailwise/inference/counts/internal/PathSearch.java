package dev.tailwise.inference.counts.internal;

import dev.tailwise.inference.internal.exact.StateWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sums the probabilities of the paths of a {@link TableNetwork} that are no longer than the
 * observed one.
 *
 * <p>The lengths of paths are listed from both ends of the network, always on the side where the
 * next layer costs less, until one layer of arcs lies between. A beginning that stays short enough
 * whatever follows is added whole, and goes no further. The cost of each layer is known before it
 * is listed, and that of joining the two sides before they are joined.
 */
final class PathSearch {
  /** The steps of listing a path, and of matching one with its endings. */
  private static final double LISTING_COST = 120;

  private static final double MATCHING_COST = 25;

  /** A sum of products of two such counts cannot overflow. */
  private static final double MAX_PATHS = 1e140;

  private final TableNetwork network;
  private final List<TableNetwork.Layer> layers;
  private final WholeLogs logs;
  private final long observed;

  /** The probability found so far, over that of the observed table. */
  private final DoubleSummaryStatistics weight = new DoubleSummaryStatistics();

  private int front;
  private int back;
  private List<PathLengths> beginnings;

  /** The endings from each node of the layer {@code back}; none while that is the last layer. */
  private List<PathLengths> endings = List.of();

  /** Takes a network that is built, and the length of the observed table's path. */
  PathSearch(TableNetwork network, WholeLogs logs, long observed) {
    this.network = network;
    this.logs = logs;
    this.observed = observed;
    layers = network.layers();
    back = layers.size() - 1;
    StateWeights start = new StateWeights();
    start.add(0, 1);
    beginnings = List.of(PathLengths.of(start, logs));
  }

  /**
   * Lists at most so many paths, and returns the cost of {@link #join}, or infinity if they are too
   * few.
   */
  double prepare(double mostPaths) {
    double left = mostPaths;
    double lastEndings = layers.get(back).nodes.stream().mapToDouble(network::endingCount).sum();
    double forwards = openBeginnings();
    while (front + 1 < back) {
      double backwards = endings.isEmpty() ? lastEndings : longerEndings();
      left -= Math.min(forwards, backwards);
      if (left < 0) {
        return Double.POSITIVE_INFINITY;
      } else if (forwards <= backwards) {
        advance();
        forwards = openBeginnings();
      } else if (endings.isEmpty()) {
        endings = layers.get(back).nodes.stream().map(network::endings).toList();
      } else {
        retreat();
      }
      if (overflows(beginnings) || overflows(endings)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return MATCHING_COST * (forwards + 2.0 * layers.get(front).arcs)
        + (endings.isEmpty() ? LISTING_COST * lastEndings : 0);
  }

  /** Returns the probability of the paths no longer than the observed one, over that one's. */
  double join() {
    TableNetwork.Layer layer = layers.get(front);
    int[][] arrivals = arrivals();
    for (int node = 0; node < arrivals.length; node++) {
      @Nullable PathLengths ends = endings.isEmpty() ? null : endings.get(node);
      for (int arc : arrivals[node]) {
        PathLengths begun = beginnings.get(layer.from[arc]);
        int open = settle(arc);
        if (open < begun.size()) {
          ends = ends != null ? ends : network.endings(layers.get(back).nodes.get(node));
          match(begun, open, layer.length[arc] - observed, ends);
        }
      }
    }
    return weight.getSum();
  }

  private void match(PathLengths begun, int from, long shift, PathLengths ends) {
    double sum = 0;
    int last = ends.size() - 1;
    for (int i = from; i < begun.size() && last >= 0; i++) {
      long excess = begun.length(i) + shift;
      last = ends.lastWithin(logs.tolerance() - excess, last);
      sum += begun.count(i) * ends.weightUpTo(last, excess, logs);
    }
    weight.accept(sum);
  }

  private void advance() {
    TableNetwork.Layer layer = layers.get(front);
    List<PathLengths> next = new ArrayList<>();
    for (int[] arcs : arrivals()) {
      StateWeights paths = new StateWeights();
      for (int arc : arcs) {
        beginnings.get(layer.from[arc]).extend(settle(arc), layer.length[arc], paths);
      }
      next.add(PathLengths.of(paths, logs));
    }
    beginnings = next;
    front++;
  }

  private void retreat() {
    TableNetwork.Layer layer = layers.get(--back);
    List<PathLengths> earlier = new ArrayList<>();
    for (int arc = 0; arc < layer.arcs; ) {
      StateWeights paths = new StateWeights();
      for (; arc < layer.arcs && layer.from[arc] == earlier.size(); arc++) {
        endings.get(layer.to[arc]).extend(0, layer.length[arc], paths);
      }
      earlier.add(PathLengths.of(paths, logs));
    }
    endings = earlier;
  }

  /** Adds the beginnings that an arc of the front layer settles, and returns how many they are. */
  private int settle(int arc) {
    TableNetwork.Layer layer = layers.get(front);
    int settled = settled(arc);
    long shift = layer.length[arc] + layers.get(front + 1).total[layer.to[arc]] - observed;
    weight.accept(beginnings.get(layer.from[arc]).weightUpTo(settled - 1, shift, logs));
    return settled;
  }

  private int settled(int arc) {
    TableNetwork.Layer layer = layers.get(front);
    PathLengths begun = beginnings.get(layer.from[arc]);
    long longest = layer.length[arc] + layers.get(front + 1).longest[layer.to[arc]];
    return begun.lastWithin(observed + logs.tolerance() - longest, begun.size() - 1) + 1;
  }

  private double openBeginnings() {
    TableNetwork.Layer layer = layers.get(front);
    long open = 0;
    for (int arc = 0; arc < layer.arcs; arc++) {
      open += beginnings.get(layer.from[arc]).size() - settled(arc);
    }
    return (double) open;
  }

  private double longerEndings() {
    return Arrays.stream(layers.get(back - 1).to)
        .mapToDouble(node -> endings.get(node).size())
        .sum();
  }

  /** Returns the arcs of the front layer by the node that they lead to. */
  private int[][] arrivals() {
    int[] targets = layers.get(front).to;
    int[] counts = new int[layers.get(front + 1).nodes.size()];
    for (int node : targets) {
      counts[node]++;
    }
    int[][] arrivals = new int[counts.length][];
    Arrays.setAll(arrivals, node -> new int[counts[node]]);
    for (int arc = 0; arc < targets.length; arc++) {
      arrivals[targets[arc]][--counts[targets[arc]]] = arc;
    }
    return arrivals;
  }

  private static boolean overflows(List<PathLengths> lists) {
    return lists.stream()
        .anyMatch(
            paths -> IntStream.range(0, paths.size()).anyMatch(i -> paths.count(i) > MAX_PATHS));
  }
}
