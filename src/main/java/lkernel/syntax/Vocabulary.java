package lkernel.syntax;

import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import org.jspecify.annotations.Nullable;

/** The built-in names, as a parser needs to know them. */
public interface Vocabulary {

  @Nullable Primitive primitive(String name);

  /** The same at a level. Scheme has its own eq?, for one. */
  default @Nullable Primitive primitive(String name, Level level) {
    return primitive(name);
  }

  /** The built-in that Scheme calls with so many operands: map has a version for several lists. */
  default String versionFor(String name, int operands) {
    return name;
  }

  /** The level that brings a built-in name, primitive or not; null for any other name. */
  @Nullable Level levelOf(String name);

  /** The dialect of Scheme that alone has a built-in name; empty if all have it. */
  default String dialectOf(String name) {
    return "";
  }

  /** Whether the name means its primitive in code that is read before the user defines it. */
  default boolean isSettledWhenRead(String name) {
    return true;
  }
}
