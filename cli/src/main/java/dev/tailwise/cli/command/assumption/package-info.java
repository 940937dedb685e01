/** The commands that test assumptions, and the checks that other commands make of their own. */
package dev.tailwise.cli.command.assumption;
