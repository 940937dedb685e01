package dev.tailwise.report.builder;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import java.util.Optional;

/**
 * Adds what people read of an outcome. Data formats have it under {@code event}, if there is one.
 */
record EventFields(Document report, Optional<String> event) {
  void addOutcome() {
    event.ifPresent(label -> report.data("event.outcome", Value.text(label)));
  }

  void add(String key, String label, Value value) {
    report.field(event.isPresent() ? "event." + key : null, label, value);
  }
}
