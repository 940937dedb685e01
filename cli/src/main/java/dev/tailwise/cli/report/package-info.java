/** The neutral report that every result is turned into. It knows no output format. */
@NullMarked
package dev.tailwise.cli.report;

import org.jspecify.annotations.NullMarked;
