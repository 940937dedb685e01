package dev.tailwise.cli.report;

/** A part of a report's body. */
public sealed interface Block permits Field, Table {}
