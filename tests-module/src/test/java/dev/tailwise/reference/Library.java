package dev.tailwise.reference;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The exported classes of this module. They are found on disk, so a new one needs no listing. */
final class Library {
  private static final Set<Class<?>> NUMERIC =
      Set.of(
          double.class,
          long.class,
          int.class,
          Double.class,
          Long.class,
          Integer.class,
          BigDecimal.class,
          OptionalDouble.class,
          OptionalLong.class,
          OptionalInt.class,
          PValue.class,
          Interval.class);

  private static final Set<String> NOT_ACCESSORS = Set.of("hashCode", "compareTo", "ordinal");
  private static final List<String> CLASS_NAMES = classNames();

  private Library() {}

  /** Returns the class with this simple name, or else the distribution. */
  static Class<?> named(String name) {
    return CLASS_NAMES.stream()
        .filter(full -> full.endsWith("." + name))
        .findAny()
        .map(Library::load)
        .orElseGet(() -> load("dev.tailwise.distribution." + name));
  }

  /**
   * Returns each public method that gives numbers, as {@link #accessor} names it. An inherited one
   * counts once for each class. Summaries are data rather than results, and are left out.
   */
  static Set<String> numericAccessors() {
    Set<String> accessors = new TreeSet<>();
    Set<String> exported = exportedPackages();
    for (String name : CLASS_NAMES) {
      Class<?> type = load(name);
      boolean visible = isPublic(type) || TestResult.class.isAssignableFrom(type);
      if (visible
          && exported.contains(type.getPackageName())
          && !Modifier.isAbstract(type.getModifiers())
          && !name.contains(".summary.")
          && !List.class.isAssignableFrom(type)) {
        Arrays.stream(type.getMethods())
            .filter(Library::isNumericAccessor)
            .forEach(method -> accessors.add(accessor(type, method.getName())));
      }
    }
    return accessors;
  }

  static String accessor(Class<?> type, String method) {
    return type.getSimpleName() + "." + method;
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static boolean isNumericAccessor(Method method) {
    return !Modifier.isStatic(method.getModifiers())
        && !NOT_ACCESSORS.contains(method.getName())
        && holdsNumbers(method.getGenericReturnType());
  }

  private static boolean holdsNumbers(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Arrays.stream(generic.getActualTypeArguments()).anyMatch(Library::holdsNumbers);
    }
    return type instanceof Class<?> plain
        && (plain.isArray() ? holdsNumbers(plain.getComponentType()) : NUMERIC.contains(plain));
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static Set<String> exportedPackages() {
    try (InputStream in = Files.newInputStream(root().resolve("module-info.class"))) {
      return ModuleDescriptor.read(in).exports().stream()
          .filter(export -> !export.isQualified())
          .map(ModuleDescriptor.Exports::source)
          .collect(Collectors.toSet());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static List<String> classNames() {
    Path root = root();
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.endsWith(".class") && !name.endsWith("-info.class"))
          .filter(name -> !name.contains(".internal."))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .toList();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static Path root() {
    try {
      return Path.of(TestResult.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }
}
