/** Messages to the user: the library's settings and advice as flags, refusals, and progress. */
@NullMarked
package dev.tailwise.cli.message;

import org.jspecify.annotations.NullMarked;
