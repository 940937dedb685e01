/** The flags that several commands share. */
@NullMarked
package dev.tailwise.cli.command.option;

import org.jspecify.annotations.NullMarked;
