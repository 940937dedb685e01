/** Runs points past a baseline's statistics, and keeps what came of them. Not API. */
@NullMarked
package dev.tailwise.chart.judging;

import org.jspecify.annotations.NullMarked;
