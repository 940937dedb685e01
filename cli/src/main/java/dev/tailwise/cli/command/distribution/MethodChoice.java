package dev.tailwise.cli.command.distribution;

import dev.tailwise.classic.ClassicMethod;
import java.util.List;

/** The words that {@code --method} takes. */
enum MethodChoice {
  DEFAULT,
  WANG,
  WANG_FISHER,
  GRZEGORSKI,
  CRAIG,
  TJUR,
  ALL;

  /** Returns the papers' methods that the word selects. */
  List<ClassicMethod> methods() {
    return switch (this) {
      case DEFAULT -> List.of();
      case ALL -> List.of(ClassicMethod.values());
      default -> List.of(ClassicMethod.valueOf(name()));
    };
  }
}
