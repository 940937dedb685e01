package dev.tailwise.samples;

import dev.tailwise.classic.ClassicDistribution;
import dev.tailwise.classic.ClassicMethod;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.distribution.HotellingTSquared;
import java.util.List;
import java.util.Locale;

/**
 * Two examples from Craig (1984): the F ratio of Olsson's (1973) analysis of variance, of which he
 * gives only the mean squares, and a table of Hotelling's T².
 */
public final class PapersExample {
  private PapersExample() {}

  /** Prints both examples, by the papers' methods and by the default. */
  public static void main(String[] args) {
    double f = 1164.548096 / 528.474854;
    System.out.printf(Locale.ROOT, "Olsson's example: P(F(2, 14) > %.6f)%n", f);
    for (ClassicMethod method :
        List.of(
            ClassicMethod.WANG,
            ClassicMethod.GRZEGORSKI,
            ClassicMethod.CRAIG,
            ClassicMethod.TJUR)) {
      System.out.printf(Locale.ROOT, "%-18s %.12f%n", method.title(), method.fisherF(2, 14).sf(f));
    }
    System.out.printf(Locale.ROOT, "%-18s %.12f%n", "Default", FisherF.of(2, 14).sf(f));

    ClassicDistribution craig = ClassicMethod.CRAIG.hotellingTSquared(5, 26);
    Distribution byDefault = HotellingTSquared.of(5, 26);
    System.out.printf("%nCraig's table: the cdf of T² for 5 variables and 26 observations%n");
    System.out.printf("%2s  %14s  %14s%n", "x", "Craig", "Default");
    for (int x = 1; x <= 20; x++) {
      System.out.printf(Locale.ROOT, "%2d  %.12f  %.12f%n", x, craig.cdf(x), byDefault.cdf(x));
    }
  }
}
