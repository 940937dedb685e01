/** Numbers as people read them, and labels as they type them, the same in every locale. */
package dev.tailwise.text;
