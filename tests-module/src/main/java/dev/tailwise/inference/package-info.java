/**
 * What every hypothesis test shares: results, p-values and intervals. Each family of tests has a
 * subpackage.
 */
package dev.tailwise.inference;
