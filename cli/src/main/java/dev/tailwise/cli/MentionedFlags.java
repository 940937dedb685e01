package dev.tailwise.cli;

import dev.tailwise.cli.command.run.Subcommand;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.IGetter;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Describes to Picocli only those of a command's flags that a call mentions. Its own inspection of
 * all of them takes a third of a short run, and is needed only for help and for wording a mistake.
 */
final class MentionedFlags {
  /** Reads and writes the field behind a flag. */
  private static final class Binding implements IGetter, ISetter {
    private final Object owner;
    private final Field field;

    Binding(Object owner, Field field) {
      this.owner = owner;
      this.field = field;
      field.setAccessible(true);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Picocli's signature.
    public <T> T get() throws IllegalAccessException {
      return (T) field.get(owner);
    }

    @Override
    public <T> T set(T value) throws IllegalAccessException {
      T before = get();
      field.set(owner, value);
      return before;
    }
  }

  private final Set<String> mentioned = new HashSet<>();
  private final CommandSpec spec;

  private MentionedFlags(Subcommand command, List<String> words) {
    for (String word : words) {
      mentioned.add(word.split("=", 2)[0]);
    }
    spec = CommandSpec.wrapWithoutInspection(command).interpolateVariables(false);
  }

  static CommandSpec of(Subcommand command, List<String> words) {
    MentionedFlags flags = new MentionedFlags(command, words);
    try {
      flags.addFrom(command);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return flags.spec;
  }

  private void addFrom(Object owner) throws ReflectiveOperationException {
    for (Class<?> type = owner.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        for (Annotation annotation : field.getDeclaredAnnotations()) {
          if (annotation instanceof Mixin) {
            addFrom(new Binding(owner, field).get());
          } else if (annotation instanceof Option option
              && (option.required() || !Collections.disjoint(mentioned, List.of(option.names())))) {
            spec.addOption(option(option, new Binding(owner, field)));
          } else if (annotation instanceof Parameters word) {
            spec.addPositional(positional(word, new Binding(owner, field)));
          }
        }
      }
    }
  }

  private static OptionSpec option(Option option, Binding binding)
      throws ReflectiveOperationException {
    ITypeConverter<?>[] converters = new ITypeConverter<?>[option.converter().length];
    for (int i = 0; i < converters.length; i++) {
      Constructor<? extends ITypeConverter<?>> constructor =
          option.converter()[i].getDeclaredConstructor();
      constructor.setAccessible(true);
      converters[i] = constructor.newInstance();
    }
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names())
            .type(binding.field.getType())
            .required(option.required())
            .splitRegex(option.split())
            .converters(converters)
            .getter(binding)
            .setter(binding)
            .hasInitialValue(false);
    if (binding.field.getGenericType() instanceof ParameterizedType list) {
      builder.auxiliaryTypes((Class<?>) list.getActualTypeArguments()[0]).arity("1");
    }
    return builder.build();
  }

  private static PositionalParamSpec positional(Parameters word, Binding binding) {
    return PositionalParamSpec.builder()
        .index("0")
        .arity(word.arity().isEmpty() ? "1" : word.arity())
        .required(word.arity().isEmpty())
        .type(binding.field.getType())
        .getter(binding)
        .setter(binding)
        .hasInitialValue(false)
        .build();
  }
}
