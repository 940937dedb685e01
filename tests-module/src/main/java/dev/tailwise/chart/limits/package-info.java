/** A chart's settings, and the distributions that give its limits and rates. Not API. */
@NullMarked
package dev.tailwise.chart.limits;

import org.jspecify.annotations.NullMarked;
