package dev.tailwise.report.figure;

import java.util.List;

/** A plot: two axes, and layers that are drawn in order. */
public record Figure(String title, Axis x, Axis y, List<Layer> layers) {}
