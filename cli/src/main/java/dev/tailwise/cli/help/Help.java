package dev.tailwise.cli.help;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What a command's help says beyond the descriptions of its flags. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Help {
  /** What the command does, in one line. */
  String purpose();

  /** Anything else to know before a first call. */
  String details() default "";

  /** Shell lines, each under a comment, that run in order in the folder of sample data. */
  String examples();

  /**
   * The few flags that most calls need. They come first, in this order, and not under their
   * headings.
   */
  String[] common();

  /** The shared flags that mean something more particular in this command. */
  Reworded[] reworded() default {};

  /** The topics whose flags the command parses only to say why it cannot use them. */
  Topic[] refusedTopics() default {};

  /** Single flags of that kind. */
  String[] refusedFlags() default {};

  /** A flag's description in one command. */
  @Target({})
  @interface Reworded {
    String flag();

    String as();
  }
}
