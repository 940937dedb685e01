/**
 * Control charts of one variable or several. A {@link dev.tailwise.chart.ControlChart} studies past
 * data (Phase I) and gives a {@link dev.tailwise.chart.Baseline}, against which a {@link
 * dev.tailwise.chart.Monitor} judges new data (Phase II).
 */
package dev.tailwise.chart;
