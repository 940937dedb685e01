/** The figures of tests: each shows the observations and the inference together. */
@NullMarked
package dev.tailwise.report.plot;

import org.jspecify.annotations.NullMarked;
