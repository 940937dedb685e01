/** Power and sample size. */
package dev.tailwise.inference.power;
