package dev.tailwise.cli.command.run;

import dev.tailwise.cli.command.option.PercentCheck;
import dev.tailwise.cli.message.Call;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a report says of the file that it came from: how it was read, and which rows were chosen.
 */
public record FileNotes(FileScan file, List<String> warnings, Optional<String> choiceNote) {
  /** Gathers the notes once the rows have been read, with further warnings about them. */
  public static FileNotes of(FileScan file, Call call, Stream<Message> more) {
    Refusal.unless(
        !file.isTransformUnused(),
        "--transform is for single measurements, and this analysis reads none",
        Change.to("For counts or summaries").drop("--transform"));
    return new FileNotes(
        file,
        Stream.of(
                file.warnings().stream(),
                PercentCheck.of(call, file, file.table().measured()).stream(),
                more)
            .flatMap(own -> own)
            .map(call::word)
            .toList(),
        file.choiceNote()
            .map(note -> (call.has("--by") ? "In the whole file: " : "") + call.word(note)));
  }

  /** Adds the notes to a report, and returns it. */
  public Document addTo(Document report) {
    warnings.forEach(report::inputWarning);

    choiceNote.ifPresent(
        note -> report.note(note).data("rows_left_out", Value.count(file.rowsLeftOut())));
    return report;
  }
}
