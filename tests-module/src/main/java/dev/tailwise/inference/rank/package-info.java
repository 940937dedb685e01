/**
 * Tests on ranks, for data that need not be normal.
 *
 * <p>Ties are judged on exact decimals, so 0.3 − 0.1 ties with 0.5 − 0.3. To that end a double
 * counts here as the shortest decimal that prints it, and not as the binary number that it is.
 */
package dev.tailwise.inference.rank;
