/** Each family's findings, as the sentences that a journal wants. */
@NullMarked
package dev.tailwise.report.statement;

import org.jspecify.annotations.NullMarked;
