package dev.tailwise.inference.internal.exact;

import dev.tailwise.inference.PValue;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.LongPredicate;

/**
 * A weight for each state of a count, such as a probability or a number of ways. A state is any
 * long that is not negative. This is a hash table without objects.
 */
public final class StateWeights {
  /** The steps of one {@link #add} to a table that is too large for the processor's cache. */
  public static final double ADD_COST = 50;

  /** So many states take 130 to 270 MB. */
  public static final double MAX_STATES = 4e6;

  private static final int FIRST_CAPACITY = 16;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Takes a state with its weight. */
  public interface Visitor {
    void visit(long state, double weight);
  }

  /** Each state plus 1, so that 0 marks a free slot. */
  private long[] keys = new long[FIRST_CAPACITY];

  private double[] weights = new double[FIRST_CAPACITY];
  private int size;

  /** Adds to a state's weight, which starts at 0. */
  public void add(long state, double weight) {
    int slot = slot(state);
    weights[slot] += weight;
    if (keys[slot] == 0) {
      keys[slot] = state + 1;
      if (++size > keys.length / 2) {
        grow();
      }
    }
  }

  /** Returns a state's weight, or 0. */
  public double weight(long state) {
    return weights[slot(state)];
  }

  public int size() {
    return size;
  }

  /** Visits the states in an order that depends only on the calls so far. */
  public void forEach(Visitor visitor) {
    for (int slot = 0; slot < keys.length; slot++) {
      if (keys[slot] != 0) {
        visitor.visit(keys[slot] - 1, weights[slot]);
      }
    }
  }

  /** Returns the states, ascending. */
  public long[] states() {
    long[] states = new long[size];
    int next = 0;
    for (long key : keys) {
      if (key != 0) {
        states[next++] = key - 1;
      }
    }
    Arrays.sort(states);
    return states;
  }

  /** Returns the share of all the weight that lies on the extreme states. */
  public PValue share(LongPredicate isExtreme) {
    DoubleSummaryStatistics extreme = new DoubleSummaryStatistics();
    DoubleSummaryStatistics others = new DoubleSummaryStatistics();
    forEach((state, weight) -> (isExtreme.test(state) ? extreme : others).accept(weight));
    return PValue.of(extreme.getSum() / (extreme.getSum() + others.getSum()));
  }

  /** The capacity is mixed in: otherwise one table's order would fill a smaller one in clumps. */
  private int slot(long state) {
    long mixed = (state + keys.length) * GOLDEN_RATIO;
    int mask = keys.length - 1;
    int slot = (int) (((mixed ^ (mixed >>> 32)) * GOLDEN_RATIO) >>> 32) & mask;
    while (keys[slot] != 0 && keys[slot] != state + 1) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    double[] oldWeights = weights;
    keys = new long[2 * oldKeys.length];
    weights = new double[keys.length];
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldKeys[old] != 0) {
        int slot = slot(oldKeys[old] - 1);
        keys[slot] = oldKeys[old];
        weights[slot] = oldWeights[old];
      }
    }
  }
}
