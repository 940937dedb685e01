package dev.tailwise.cli.help;

import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A flag as its users see it.
 *
 * @param names its name, and then any other spellings
 * @param label what stands for its value, or "" if it takes none
 */
public record Flag(List<String> names, String label, String description, Heading heading) {
  /**
   * Returns the names of the flags of a class, which is quicker than reading their headings too.
   */
  public static List<String> namesIn(Class<?> type) {
    return fields(type)
        .flatMap(field -> Stream.ofNullable(field.getAnnotation(Option.class)))
        .flatMap(option -> Stream.of(option.names()))
        .toList();
  }

  /** Returns the flags of a class, with those of its mixins and then those that it inherits. */
  static List<Flag> declaredBy(Class<?> type) {
    return fields(type)
        .filter(field -> field.isAnnotationPresent(Option.class))
        .map(Flag::of)
        .toList();
  }

  /** Returns the fields of a class in the same order, with each mixin replaced by its own. */
  static Stream<Field> fields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, each -> each != Object.class, Class::getSuperclass)
        .flatMap(each -> Stream.of(each.getDeclaredFields()))
        .flatMap(
            field ->
                field.isAnnotationPresent(Mixin.class)
                    ? fields(field.getType())
                    : Stream.of(field));
  }

  private static Flag of(Field field) {
    Option option = field.getAnnotation(Option.class);
    Under own = field.getAnnotatedType().getAnnotation(Under.class);
    Under under = own != null ? own : field.getDeclaringClass().getAnnotation(Under.class);
    if (under == null) {
      throw new IllegalStateException(field + " has no heading");
    }
    return new Flag(
        List.of(option.names()),
        option.paramLabel(),
        String.join(" ", option.description()),
        under.value());
  }

  public String name() {
    return names.get(0);
  }

  Flag describedAs(String text) {
    return new Flag(names, label, text, heading);
  }
}
