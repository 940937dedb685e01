/** The running of a command: reading the file once, reporting each test, and the exit status. */
@NullMarked
package dev.tailwise.cli.command.run;

import org.jspecify.annotations.NullMarked;
