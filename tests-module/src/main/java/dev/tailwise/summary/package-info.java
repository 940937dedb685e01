/** Lossless summaries of data. They merge, so one pass, threads and a cluster give one answer. */
package dev.tailwise.summary;
