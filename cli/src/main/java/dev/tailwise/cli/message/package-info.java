/** Messages to the user: refusals, suggestions, and text made safe to print. */
@NullMarked
package dev.tailwise.cli.message;

import org.jspecify.annotations.NullMarked;
