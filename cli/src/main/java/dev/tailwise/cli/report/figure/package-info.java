/** Figures described without reference to any drawing library. */
@NullMarked
package dev.tailwise.cli.report.figure;

import org.jspecify.annotations.NullMarked;
