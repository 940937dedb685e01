/** The commands that test several variables at once. */
@NullMarked
package dev.tailwise.cli.command.multivariate;

import org.jspecify.annotations.NullMarked;
