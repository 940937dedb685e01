/** The command that describes a file. */
@NullMarked
package dev.tailwise.cli.command.describe;

import org.jspecify.annotations.NullMarked;
