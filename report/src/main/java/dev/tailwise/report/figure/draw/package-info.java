/**
 * What layers and panels draw with: a canvas, a frame with its scales, traces, markers and type.
 */
package dev.tailwise.report.figure.draw;
