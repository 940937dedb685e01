/** The command for power and sample size. */
@NullMarked
package dev.tailwise.cli.command.power;

import org.jspecify.annotations.NullMarked;
