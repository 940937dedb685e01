/**
 * Draws figures as SVG and PNG. A {@code Sheet} holds a {@code Panel} for each figure. A panel lays
 * out scales and text, and has its layers draw themselves on a {@code Canvas}, of which each format
 * has one.
 */
package dev.tailwise.report.figure.render;
