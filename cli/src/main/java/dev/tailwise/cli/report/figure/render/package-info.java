/**
 * Draws figures as PNG and SVG. A {@code Sheet} holds a {@code Panel} for each figure; the panel
 * lays out scales and text, and XChart paints its marks on a {@code Canvas}. XChart's own axes and
 * legend are not used: it turns text into outlines and computes ticks in doubles.
 */
@NullMarked
package dev.tailwise.cli.report.figure.render;

import org.jspecify.annotations.NullMarked;
