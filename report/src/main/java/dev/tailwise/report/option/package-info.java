/** What a report is asked to show. */
@NullMarked
package dev.tailwise.report.option;

import org.jspecify.annotations.NullMarked;
