/** The command for analysis of variance. */
@NullMarked
package dev.tailwise.cli.command.anova;

import org.jspecify.annotations.NullMarked;
