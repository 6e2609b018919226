package lkernel.syntax;

import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import org.jspecify.annotations.Nullable;

/** The built-in names, as a parser needs to know them. */
public interface Vocabulary {
  /** Marks a name as the built-in one, whatever the user has defined. */
  String BUILTIN_PREFIX = "#%";

  @Nullable Primitive primitive(String name);

  /** The same at a level. Scheme has its own eq?, for one. */
  default @Nullable Primitive primitive(String name, Level level) {
    return primitive(name);
  }

  /**
   * Whether a call with so many operands needs Scheme's version of the name, which takes several
   * lists.
   */
  default boolean needsVariadic(String name, int operands) {
    return false;
  }

  /** The level that brings a built-in name, primitive or not; null for any other name. */
  @Nullable Level levelOf(String name);

  /** Whether the name means its primitive in code that is read before the user defines it. */
  default boolean isSettledWhenRead(String name) {
    return true;
  }
}
