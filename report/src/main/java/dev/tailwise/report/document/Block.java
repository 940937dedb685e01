package dev.tailwise.report.document;

/** A part of a report's body. */
public sealed interface Block permits Field, Table {}
