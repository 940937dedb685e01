package dev.tailwise.message;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/**
 * The call or the data cannot be used. A program sees an {@link IllegalArgumentException} whose
 * message has the reason and the cure in the library's words; a front end words them anew.
 *
 * <p>The reason is a clause without a full stop, and the cure is sentences or "".
 */
public class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient Message reason;
  private final transient Message cure;

  public Refusal(Message reason, Message cure) {
    super(forPrograms(reason.in(Wording.LIBRARY), cure.in(Wording.LIBRARY)));
    this.reason = reason;
    this.cure = cure;
  }

  public Refusal(String reason, Message cure) {
    this(Message.of(reason), cure);
  }

  public Refusal(Message reason, String cure) {
    this(reason, Message.of(cure));
  }

  public Refusal(String reason, String cure) {
    this(Message.of(reason), cure);
  }

  /** Makes a refusal that names a line of a file. */
  public static Refusal at(String file, long line, String reason, Message cure) {
    return new Refusal(file + ", line " + line + ": " + reason, cure);
  }

  public static Refusal at(String file, long line, String reason, String cure) {
    return at(file, line, reason, Message.of(cure));
  }

  /** Words a failure to read a file, which is kept as the exception's cause. */
  public static Refusal unreadable(String file, IOException failure) {
    Refusal refusal;
    if (failure instanceof NoSuchFileException) {
      refusal = new Refusal(file + ": there is no such file", "");
    } else if (failure instanceof AccessDeniedException) {
      refusal = new Refusal(file + " cannot be read: permission is denied", "");
    } else if (failure instanceof ZipException || failure instanceof EOFException) {
      refusal =
          new Refusal(
              file + " is damaged or cut short, and cannot be unpacked", "Copy or save it again.");
    } else {
      String reason =
          failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
      refusal = new Refusal(file + " cannot be read: " + reason, "");
    }
    refusal.initCause(failure);
    return refusal;
  }

  /** Refuses unless the condition holds. */
  public static void unless(boolean condition, Message reason, Message cure) {
    if (!condition) {
      throw new Refusal(reason, cure);
    }
  }

  public static void unless(boolean condition, String reason, Message cure) {
    unless(condition, Message.of(reason), cure);
  }

  public static void unless(boolean condition, Message reason, String cure) {
    unless(condition, reason, Message.of(cure));
  }

  public static void unless(boolean condition, String reason, String cure) {
    if (!condition) {
      throw new Refusal(reason, cure);
    }
  }

  public Message reason() {
    return reason;
  }

  public Message cure() {
    return cure;
  }

  private static String forPrograms(String reason, String cure) {
    return cure.isEmpty() ? reason : reason + ". " + cure;
  }
}
