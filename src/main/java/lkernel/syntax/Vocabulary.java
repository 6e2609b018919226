package lkernel.syntax;

import lkernel.core.Level;
import lkernel.core.Primitive;
import org.jspecify.annotations.Nullable;

/** The built-in names, as a parser needs to know them. */
public interface Vocabulary {
  /** Marks a name as the built-in one, whatever the user has defined. */
  String BUILTIN_PREFIX = "#%";

  @Nullable Primitive primitive(String name);

  /** The level that brings a built-in name, primitive or not; null for any other name. */
  @Nullable Level levelOf(String name);

  /** Whether the name means its primitive in code that is read before the user defines it. */
  default boolean isSettledWhenRead(String name) {
    return true;
  }
}
