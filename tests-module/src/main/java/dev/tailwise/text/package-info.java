/** Numbers as people read them, the same in every locale. */
package dev.tailwise.text;
