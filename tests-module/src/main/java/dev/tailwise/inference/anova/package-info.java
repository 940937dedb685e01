/** Analysis of variance. */
package dev.tailwise.inference.anova;
