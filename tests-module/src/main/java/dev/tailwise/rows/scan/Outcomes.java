package dev.tailwise.rows.scan;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells from the labels of an outcome, such as 0 and 1 or no and yes, which is the event. */
public final class Outcomes {
  /** Each event, and then its absence. */
  private static final List<List<String>> PAIRS =
      Stream.of(
              """
              1/0 yes/no true/false y/n t/f +/- +/− present/absent positive/negative pos/neg
              +ve/-ve presence/absence success/failure ja/nein j/n wahr/falsch positiv/negativ
              oui/non o/n vrai/faux présent/absent positif/négatif positif/negatif sí/no si/no sì/no
              s/n verdadero/falso vero/falso positivo/negativo presente/ausente presente/assente
              sim/não sim/nao verdadeiro/falso ja/nee waar/onwaar positief/negatief ja/nej ja/nei
              kyllä/ei tak/nie prawda/fałsz ano/ne igen/nem da/ne da/nu evet/hayır ναι/όχι да/нет
              истина/ложь так/ні ya/tidak có/không نعم/لا כן/לא हाँ/नहीं 是/否 有/无 有/無 阳性/阴性
              陽性/陰性 はい/いいえ あり/なし 예/아니오 예/아니요
              """
                  .split("\\s+"))
          .map(pair -> List.of(Labels.folded(pair).split("/", -1)))
          .toList();

  /** What makes the absence of an event from its name, as in "not cured". */
  private static final Pattern NEGATION =
      Pattern.compile("(not|no|non|nicht|keine?|sans|sin|sem|não)[ _-]|non|un");

  /** 0 and 1 as a program writes them in a column of decimals. */
  private static final Pattern ZEROS = Pattern.compile("(?<=^[01])[.,]0+$");

  private Outcomes() {}

  /**
   * Returns the label that plainly means that something happened, if all others mean that it did
   * not. Where all mean that it did not, this is a label that they lack.
   */
  public static Optional<String> event(List<String> labels) {
    for (List<String> pair : PAIRS) {
      List<String> rest = labels.stream().filter(own -> !key(own).equals(pair.get(1))).toList();
      if (rest.isEmpty()) {
        return Optional.of(pair.get(0));
      } else if (rest.size() == 1 && key(rest.get(0)).equals(pair.get(0))) {
        return Optional.of(rest.get(0));
      }
    }
    return labels.size() != 2
        ? Optional.empty()
        : labels.stream()
            .filter(own -> labels.stream().anyMatch(other -> negates(key(other), key(own))))
            .findFirst();
  }

  /** Returns which of exactly two labels is the event, if that is plain. */
  public static Optional<String> eventOfTwo(List<String> labels) {
    return labels.size() == 2 ? event(labels).filter(labels::contains) : Optional.empty();
  }

  /**
   * Returns labels in the order of others that mean the same, if each has its match: one that
   * differs at most in letter case, or the same side of another outcome.
   */
  public static Optional<List<String>> inOrderOf(List<String> model, List<String> labels) {
    List<String> keys = labels.stream().map(Outcomes::key).toList();
    List<Integer> places = model.stream().map(label -> keys.indexOf(key(label))).toList();
    if (model.size() == labels.size()
        && places.stream().filter(place -> place >= 0).distinct().count() == labels.size()) {
      return Optional.of(places.stream().map(labels::get).toList());
    }
    return eventOfTwo(model)
        .flatMap(
            first ->
                eventOfTwo(labels)
                    .map(
                        second ->
                            model.indexOf(first) == labels.indexOf(second)
                                ? labels
                                : List.of(labels.get(1), labels.get(0))));
  }

  private static boolean negates(String absence, String event) {
    return absence.endsWith(event)
        && NEGATION.matcher(absence.substring(0, absence.length() - event.length())).matches();
  }

  private static String key(String label) {
    return ZEROS.matcher(Labels.folded(label)).replaceFirst("");
  }
}
