/** The commands that replace a book of statistical tables: {@code dist} and {@code table}. */
package dev.tailwise.cli.command.distribution;
