/**
 * Figures and their layers. A layer draws itself on any canvas, in a frame that a panel lays out.
 */
package dev.tailwise.report.figure;
