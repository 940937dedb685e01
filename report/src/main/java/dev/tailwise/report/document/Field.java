package dev.tailwise.report.document;

import org.jspecify.annotations.Nullable;

/**
 * A single value of a report.
 *
 * @param key its name in data formats, where dots nest it in objects; null if it is for people only
 * @param label its name for people; null if it is data only
 */
public record Field(@Nullable String key, @Nullable String label, Value value) implements Block {}
