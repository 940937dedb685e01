/** t-tests of one mean, of pairs and of two means, and tests of equivalence. */
package dev.tailwise.inference.ttest;
