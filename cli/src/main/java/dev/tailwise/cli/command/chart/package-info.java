/** The command for control charts. */
@NullMarked
package dev.tailwise.cli.command.chart;

import org.jspecify.annotations.NullMarked;
