package dev.tailwise.report.plot;

import dev.tailwise.inference.Finding;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.option.Options;
import dev.tailwise.text.Digits;

/** Words the findings that the captions of figures quote. */
public final class Captions {
  private Captions() {}

  /** Returns a result's finding, or the first of several. */
  public static String of(TestResult result, Options options) {
    Finding finding = result.findings().get(0);
    return of(finding.evidence().test(), finding, options);
  }

  /** Returns a finding under a name, with its caveats and the test that its verdict rests on. */
  static String of(String name, Finding finding, Options options) {
    return name
        + (finding.caveats().isEmpty() ? "" : " (" + String.join("; ", finding.caveats()) + ")")
        + ": "
        + finding.evidence().toStringBeside(options.alpha())
        + ".";
  }

  /** Returns what a finding counts: "n = 9 subjects." */
  static String count(Finding finding) {
    return "n = " + Digits.count(finding.count(), finding.unit()) + ".";
  }
}
