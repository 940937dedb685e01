package dev.tailwise.summary;

import java.io.Serializable;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Sums of products of longs, one 192-bit integer for each exponent that has occurred.
 *
 * <p>A product has at most 126 bits, so 2⁶³ of them cannot overflow. Keeping the exponents apart
 * means that no term is ever shifted or rescaled while data stream in.
 */
final class WideSums implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int WORDS = 3;

  private long[] words = new long[WORDS];
  private int lowestExponent;

  WideSums(int firstExponent) {
    lowestExponent = firstExponent;
  }

  /** Adds a·b to the sum for an exponent. */
  void addProduct(long a, long b, int exponent) {
    long high = Math.multiplyHigh(a, b);
    add(a * b, high, high >> 63, exponent);
  }

  /** Adds every sum of another, from the top down, so that room is made once and not for each. */
  void addAll(WideSums other) {
    long[] more = other.words;
    int lowest = other.lowestExponent;
    add(0, 0, 0, lowest);
    for (int at = more.length - WORDS; at >= 0; at -= WORDS) {
      add(more[at], more[at + 1], more[at + 2], lowest + at / WORDS);
    }
  }

  private void add(long low, long middle, long high, int exponent) {
    int at = WORDS * (exponent - lowestExponent);
    if (at < 0 || at >= words.length) {
      at = makeRoom(exponent);
    }
    long[] sum = words;
    long newLow = sum[at] + low;
    long newMiddle = sum[at + 1] + middle + carry(sum[at], low, newLow);
    sum[at + 2] += high + carry(sum[at + 1], middle, newMiddle);
    sum[at + 1] = newMiddle;
    sum[at] = newLow;
  }

  int lowestExponent() {
    return lowestExponent;
  }

  /** Returns the total in units of radix to the power {@link #lowestExponent}. */
  BigInteger total(BigInteger radix) {
    BigInteger total = BigInteger.ZERO;
    ByteBuffer bytes = ByteBuffer.allocate(WORDS * Long.BYTES);
    for (int at = words.length - WORDS; at >= 0; at -= WORDS) {
      bytes.clear().putLong(words[at + 2]).putLong(words[at + 1]).putLong(words[at]);
      total = total.multiply(radix).add(new BigInteger(bytes.array()));
    }
    return total;
  }

  private static long carry(long a, long b, long sum) {
    return ((a & b) | ((a | b) & ~sum)) >>> 63;
  }

  private int makeRoom(int exponent) {
    int lowest = Math.min(lowestExponent, exponent);
    int highest = Math.max(lowestExponent + words.length / WORDS - 1, exponent);
    long[] wider = new long[WORDS * (highest - lowest + 1)];
    System.arraycopy(words, 0, wider, WORDS * (lowestExponent - lowest), words.length);
    words = wider;
    lowestExponent = lowest;
    return WORDS * (exponent - lowest);
  }
}
