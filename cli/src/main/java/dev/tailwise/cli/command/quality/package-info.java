/** The commands for studies of capability and of gauges. */
@NullMarked
package dev.tailwise.cli.command.quality;

import org.jspecify.annotations.NullMarked;
