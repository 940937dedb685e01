/** The output formats. Each renders any report, and knows no test. */
package dev.tailwise.report.format;
