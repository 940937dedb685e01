/** What a command says of itself: its purpose, examples and flags, as data and as text. */
@NullMarked
package dev.tailwise.cli.help;

import org.jspecify.annotations.NullMarked;
