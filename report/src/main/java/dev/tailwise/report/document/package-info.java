/** The neutral document that every result is turned into. It knows no test and no format. */
package dev.tailwise.report.document;
