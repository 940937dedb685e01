/**
 * Reports of results and charts. {@link dev.tailwise.report.Report} gives what the command line
 * prints, and {@link dev.tailwise.report.ReportOptions} says at which levels and with what.
 */
package dev.tailwise.report;
