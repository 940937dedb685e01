/** Arithmetic, number formatting and argument checks that Tailwise's own modules share. Not API. */
package dev.tailwise.internal;
