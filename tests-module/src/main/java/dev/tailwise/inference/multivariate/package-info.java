/** Tests on the means of several variables at once: Hotelling's T², MANOVA, and Box's M. */
package dev.tailwise.inference.multivariate;
