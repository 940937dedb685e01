/** Studies of a process against its specification, and of the gauge that measures it. */
package dev.tailwise.quality;
