/**
 * Targets for Jazzer, one for each parser of our own. A refusal is fine; any other failure is a
 * finding.
 */
package dev.tailwise.benchmarks.fuzz;
