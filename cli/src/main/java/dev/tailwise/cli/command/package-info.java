/**
 * The commands. Each family has a subpackage, in which a command is its flags, a plan and one call.
 */
@NullMarked
package dev.tailwise.cli.command;

import org.jspecify.annotations.NullMarked;
