/** The checks that tests of means make of their own assumptions. Not API. */
package dev.tailwise.inference.assumption.internal;
