/** Benchmarks that time Tailwise beside other libraries in one run. */
package dev.tailwise.benchmarks;
