package dev.tailwise.samples.surface;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes what a user's code can refer to, in lines that change if such code could break. */
public final class LibrarySurface {
  private static final int SIGNIFICANT = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;

  private LibrarySurface() {}

  /** Returns the exported packages of the modules that hold these classes. */
  public static List<String> packages(Class<?>... anchors) {
    return Stream.of(anchors)
        .flatMap(anchor -> module(anchor).descriptor().exports().stream())
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .toList();
  }

  /** Describes the module that holds a class. */
  public static List<String> ofModule(Class<?> anchor) throws IOException, ClassNotFoundException {
    ModuleReference module = module(anchor);
    List<String> exported = packages(anchor);
    List<String> lines = new ArrayList<>();
    exported.forEach(name -> lines.add(name + " is in module " + module.descriptor().name()));
    try (ModuleReader reader = module.open()) {
      for (String entry :
          reader.list().filter(name -> name.matches("dev/[^-]*\\.class")).toList()) {
        String name = entry.replace(".class", "").replace('/', '.');
        Class<?> type = Class.forName(name, false, anchor.getClassLoader());
        if (exported.contains(type.getPackageName())) {
          lines.addAll(ofType(type));
        }
      }
    }
    return lines;
  }

  /** Describes a type and its members, or nothing if it is not public. */
  public static List<String> ofType(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of("is " + kind(type)));
    supertypes(type)
        .filter(LibrarySurface::isVisible)
        .filter(s -> s != Object.class && !isInternal(s))
        .forEach(s -> lines.add("is a " + s.getName()));
    // A member of a hidden superclass is reached through this type, so it counts as its own.
    for (Class<?> owner = type;
        owner == type || (owner != null && !isVisible(owner));
        owner = owner.getSuperclass()) {
      Stream.of(
              owner.getDeclaredFields(),
              owner.getDeclaredMethods(),
              owner == type ? owner.getDeclaredConstructors() : new Member[0])
          .<Member>flatMap(Stream::of)
          .filter(member -> isPromised(member, type))
          .forEach(member -> lines.add(describe(member)));
    }
    return lines.stream()
        .map(line -> type.getName() + " " + line.replaceAll("\\bjava(\\.[a-z]+)+\\.", ""))
        .distinct()
        .toList();
  }

  /** A type that users can extend lists what they must implement, so adding to that is a change. */
  private static String kind(Class<?> type) {
    if (type.isEnum() || Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
      return type.isEnum() ? "an enum" : type.isInterface() ? "a sealed interface" : "a class";
    }
    return (type.isInterface() ? "an interface" : "an open class")
        + " that requires "
        + Stream.of(type.getDeclaredMethods())
            .filter(m -> Modifier.isAbstract(m.getModifiers()))
            .map(Method::getName)
            .sorted()
            .toList();
  }

  private static boolean isPromised(Member member, Class<?> type) {
    int access = Modifier.PUBLIC | (Modifier.isFinal(type.getModifiers()) ? 0 : Modifier.PROTECTED);
    return !member.isSynthetic()
        && (member.getModifiers() & access) != 0
        && !(member instanceof Method method && isInherited(method, type))
        && !(member instanceof Constructor<?> constructor
            && Modifier.isProtected(member.getModifiers())
            && Stream.of(constructor.getParameterTypes()).anyMatch(LibrarySurface::isInternal));
  }

  /** Through this package Tailwise's own modules extend and read rows. No user can name it. */
  private static boolean isInternal(Class<?> type) {
    return type.getPackageName().startsWith("dev.tailwise.chart.")
        || type.getPackageName().equals("dev.tailwise.rows.scan");
  }

  /** An override that changes no type is promised by the supertype's line. */
  private static boolean isInherited(Method method, Class<?> type) {
    return supertypes(type)
        .filter(LibrarySurface::isVisible)
        .flatMap(supertype -> Stream.of(supertype.getMethods()))
        .anyMatch(
            other ->
                other.getName().equals(method.getName())
                    && other.getReturnType() == method.getReturnType()
                    && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
  }

  private static String describe(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & SIGNIFICANT).replace("public", "").strip();
    String prefix = modifiers.isEmpty() ? "" : modifiers + " ";
    if (member instanceof Field field) {
      return prefix + field.getName() + ": " + field.getGenericType().getTypeName();
    }
    Executable executable = (Executable) member;
    String parameters = names(executable.getGenericParameterTypes());
    return prefix
        + (member instanceof Constructor<?> ? "new" : member.getName())
        + "("
        + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (member instanceof Method method
            ? ": " + method.getGenericReturnType().getTypeName()
            : "")
        + (executable.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(executable.getGenericExceptionTypes()));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(direct -> Stream.concat(Stream.of(direct), supertypes(direct)));
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static ModuleReference module(Class<?> anchor) {
    try {
      Path location = Path.of(anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
      return ModuleFinder.of(location).findAll().iterator().next();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
