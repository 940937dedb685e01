/** What a study learns of a process from its past points. Not API. */
@NullMarked
package dev.tailwise.chart.estimating;

import org.jspecify.annotations.NullMarked;
