/** The command for t-tests and tests of equivalence. */
package dev.tailwise.cli.command.ttest;
