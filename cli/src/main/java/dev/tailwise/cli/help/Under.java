package dev.tailwise.cli.help;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the heading of a flag, or of every flag that a class declares without one.
 *
 * <p>It annotates a field's type, because every call reads the annotations of the fields
 * themselves, and each kind among those costs a generated class at start-up.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
public @interface Under {
  Heading value();
}
