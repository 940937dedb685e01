/** Tests of what the t-test and the analysis of variance assume: equal variances, and normality. */
package dev.tailwise.inference.assumption;
