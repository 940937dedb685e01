/** Figures described without reference to any drawing library. */
package dev.tailwise.report.figure;
