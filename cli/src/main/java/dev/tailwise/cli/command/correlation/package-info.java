/** The command that correlates measurements. */
@NullMarked
package dev.tailwise.cli.command.correlation;

import org.jspecify.annotations.NullMarked;
