/** What a command gathers from a file, for each measurement and stratum. */
@NullMarked
package dev.tailwise.cli.command.plan;

import org.jspecify.annotations.NullMarked;
