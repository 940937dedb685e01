/** The commands for counts. */
@NullMarked
package dev.tailwise.cli.command.counts;

import org.jspecify.annotations.NullMarked;
