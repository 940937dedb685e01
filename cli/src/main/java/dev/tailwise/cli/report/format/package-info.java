/** The output formats. Each renders any report, and knows no test. */
@NullMarked
package dev.tailwise.cli.report.format;

import org.jspecify.annotations.NullMarked;
