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
    Optional<Transform> transform,
    LevelOrder order,
    RowPlaces places) {
  /** For data that a program gathered itself. */
  static final Reading NONE =
      new Reading(List.of(), List.of(), 0, 0, Optional.empty(), LevelOrder.NONE, new RowPlaces());

  Reading fromScan(long skippedCount, Optional<Transform> scale) {
    return new Reading(notes, subjects, droppedSubjects, skippedCount, scale, order, places);
  }

  Reading withSubjects(List<String> labels, long dropped) {
    return new Reading(notes, labels, dropped, skipped, transform, order, places);
  }

  Reading with(LevelOrder other) {
    return new Reading(notes, subjects, droppedSubjects, skipped, transform, other, places);
  }

  Reading with(RowPlaces other) {
    return new Reading(notes, subjects, droppedSubjects, skipped, transform, order, other);
  }

  Reading withNotes(List<Note> more) {
    return new Reading(
        Stream.concat(more.stream(), notes.stream()).toList(),
        subjects,
        droppedSubjects,
        skipped,
        transform,
        order,
        places);
  }
}
