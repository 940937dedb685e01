/** The one store of a chart's points, in columns of primitives, and their exact sums. Not API. */
@NullMarked
package dev.tailwise.chart.points;

import org.jspecify.annotations.NullMarked;
