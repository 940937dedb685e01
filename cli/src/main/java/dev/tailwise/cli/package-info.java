/** The command line. It reads, calls the library and prints; its Java classes are not API. */
@NullMarked
package dev.tailwise.cli;

import org.jspecify.annotations.NullMarked;
