/** What each kind of chart computes for a point. Not API. */
@NullMarked
package dev.tailwise.chart.statistics;

import org.jspecify.annotations.NullMarked;
