package dev.tailwise.report.format;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Escapes text for LaTeX. What results is text in any font encoding, with no command of the user's
 * in it. Letters other than Latin and Greek are left for XeLaTeX or LuaLaTeX.
 */
final class LatexText {
  private static final String GREEK = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon phi chi psi omega"
                  + " Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" "));

  /** Each character, and then what stands for it. */
  private static final Map<Character, String> ESCAPES =
      """
      \\\\textbackslash{} {\\{ }\\} $\\$ &\\& #\\# %\\% _\\_ ^\\textasciicircum{} ~\\textasciitilde{}
      <\\textless{} >\\textgreater{} |\\textbar{} "\\texttt{"} `\\textasciigrave{} [{[} ]{]} *{*}
      –-- —--- −$-$ ×$\\times$ ±$\\pm$ ·$\\cdot$ ≤$\\leq$ ≥$\\geq$ ≠$\\neq$ ≈$\\approx$ ∞$\\infty$ √$\\surd$
      µ$\\mu$ °$^\\circ$ ′$'$ …\\ldots{} ²\\textsuperscript{2} ³\\textsuperscript{3} →$\\rightarrow$
      ₀\\textsubscript{0} ₁\\textsubscript{1} ₂\\textsubscript{2} ₃\\textsubscript{3} ₄\\textsubscript{4}"""
          .lines()
          .flatMap(line -> Stream.of(line.split(" ")))
          .collect(Collectors.toMap(entry -> entry.charAt(0), entry -> entry.substring(1)));

  private static final Pattern EXPONENT = Pattern.compile("(?<=\\d)e(-?\\d+)");

  /** A minus that starts a number, after a space or a bracket. */
  private static final Pattern MINUS =
      Pattern.compile("(?<=^|[ (]|\\{\\[})-(?=[\\d.]|\\$\\\\infty)");

  private LatexText() {}

  static String of(String text) {
    StringBuilder latex = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (GREEK.indexOf(c) >= 0) {
        latex.append("\\ensuremath{\\").append(GREEK_NAMES.get(GREEK.indexOf(c))).append('}');
      } else {
        // Two hyphens, commas or apostrophes would join into one sign.
        boolean joins = "-,'".indexOf(c) >= 0 && i > 0 && text.charAt(i - 1) == c;
        latex.append(joins ? "{}" : "").append(ESCAPES.getOrDefault(c, String.valueOf(c)));
      }
    }
    return latex.toString();
  }

  /**
   * Escapes a part of a sentence, with true minus signs, and no break before a relation or between
   * degrees of freedom.
   */
  static String sentence(String text) {
    return MINUS
        .matcher(of(text))
        .replaceAll("\\\\ensuremath{-}")
        .replaceAll(" (=|\\\\textless\\{}|\\\\textgreater\\{}) ", "~$1 ")
        .replaceAll("(\\([\\d.]+,) ", "$1~");
  }

  /** Escapes a cell of numbers, with true minus signs and powers of ten. */
  static String numbers(String text) {
    return EXPONENT.matcher(sentence(text)).replaceAll("\\\\ensuremath{\\\\times10^{$1}}");
  }
}
