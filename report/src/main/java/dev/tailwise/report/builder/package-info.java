/**
 * A builder for each family of results, which turns a result into a document. None knows a format.
 */
package dev.tailwise.report.builder;
