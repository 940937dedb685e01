/** Files as named rows, read just as the command line reads them. */
@NullMarked
package dev.tailwise.data;

import org.jspecify.annotations.NullMarked;
