package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.summary.Transform;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What became of the rows on their way to a fit.
 *
 * @param subjects the labels of the complete subjects, which are "" if they have none
 * @param skipped the observations that lack a cell
 */
record Reading(
    List<Note> notes,
    List<String> subjects,
    long droppedSubjects,
    long skipped,
    Optional<Transform> transform) {
  /** For data that a program gathered itself. */
  static final Reading NONE = new Reading(List.of(), List.of(), 0, 0, Optional.empty());

  Reading fromScan(long skippedCount, Optional<Transform> scale) {
    return new Reading(notes, subjects, droppedSubjects, skippedCount, scale);
  }

  Reading withNotes(List<Note> more) {
    return new Reading(
        Stream.concat(more.stream(), notes.stream()).toList(),
        subjects,
        droppedSubjects,
        skipped,
        transform);
  }
}
