/** Steps that several families of tests share. Not API. */
package dev.tailwise.inference.internal;
