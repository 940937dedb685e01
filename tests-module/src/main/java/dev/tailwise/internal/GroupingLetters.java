package dev.tailwise.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A compact letter display: each letter marks a set of groups of which no two differ. */
public final class GroupingLetters {
  private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private GroupingLetters() {}

  /**
   * Returns each group's letters.
   *
   * @param labels the groups, in the order in which letters are handed out
   * @param alikePairs the two labels of each pair that does not differ
   */
  public static Map<String, String> of(List<String> labels, List<List<String>> alikePairs) {
    BitSet[] alike = new BitSet[labels.size()];
    Arrays.setAll(alike, i -> new BitSet());
    for (List<String> pair : alikePairs) {
      int i = labels.indexOf(pair.get(0));
      int j = labels.indexOf(pair.get(1));
      alike[i].set(j);
      alike[j].set(i);
    }
    List<String> letters = of(alike);
    Map<String, String> byLabel = new LinkedHashMap<>();
    labels.forEach(label -> byLabel.put(label, letters.get(byLabel.size())));
    return Collections.unmodifiableMap(byLabel);
  }

  private static List<String> of(BitSet[] alike) {
    BitSet[] unmarked = new BitSet[alike.length];
    Arrays.setAll(unmarked, i -> (BitSet) alike[i].clone());
    List<BitSet> sets = new ArrayList<>();
    for (int i = 0; i < alike.length; i++) {
      while (!unmarked[i].isEmpty()) {
        BitSet set = largestSetWith(i, unmarked[i].nextSetBit(0), alike);
        set.stream().forEach(member -> unmarked[member].andNot(set));
        sets.add(set);
      }
      if (alike[i].isEmpty()) {
        sets.add(largestSetWith(i, i, alike));
      }
    }
    return IntStream.range(0, alike.length)
        .mapToObj(
            group ->
                IntStream.range(0, sets.size())
                    .filter(set -> sets.get(set).get(group))
                    .mapToObj(GroupingLetters::letter)
                    .collect(Collectors.joining()))
        .toList();
  }

  /** Grows a pair greedily. Listing every maximal set instead could take exponential time. */
  private static BitSet largestSetWith(int first, int second, BitSet[] alike) {
    BitSet set = new BitSet();
    set.set(first);
    BitSet candidates = (BitSet) alike[first].clone();
    for (int next = second; next >= 0; next = candidates.nextSetBit(0)) {
      set.set(next);
      candidates.and(alike[next]);
    }
    return set;
  }

  /** After Z come a1, b1 and so on. */
  private static String letter(int index) {
    int round = index / ALPHABET.length();
    return ALPHABET.charAt(index % ALPHABET.length()) + (round == 0 ? "" : Integer.toString(round));
  }
}
