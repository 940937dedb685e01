/**
 * Turns a sheet of an .xlsx or .xls workbook into lines. Nothing here is loaded for a text file.
 */
@NullMarked
package dev.tailwise.data.workbook;

import org.jspecify.annotations.NullMarked;
