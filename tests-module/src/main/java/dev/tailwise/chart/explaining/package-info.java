/** Why a point signals, and whether a study can be trusted. Not API. */
@NullMarked
package dev.tailwise.chart.explaining;

import org.jspecify.annotations.NullMarked;
