/** The commands for tests on ranks. */
package dev.tailwise.cli.command.rank;
