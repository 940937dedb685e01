/**
 * What commands share: flags, the run over a file, and the parts of reports. Each family of
 * commands has a subpackage.
 */
@NullMarked
package dev.tailwise.cli.command;

import org.jspecify.annotations.NullMarked;
