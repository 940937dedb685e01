/** Tests of counts: goodness of fit, independence, symmetry, and one proportion. */
package dev.tailwise.inference.counts;
