/** As much JSON as a baseline's file needs, so that the library depends on no JSON library. */
package dev.tailwise.internal.json;
