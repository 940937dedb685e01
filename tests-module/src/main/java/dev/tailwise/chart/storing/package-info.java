/** The files of baselines and of monitors. Not API. */
@NullMarked
package dev.tailwise.chart.storing;

import org.jspecify.annotations.NullMarked;
