/** What the modules share to word their messages. Not API. */
@NullMarked
package dev.tailwise.message;

import org.jspecify.annotations.NullMarked;
