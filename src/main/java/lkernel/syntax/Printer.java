package lkernel.syntax;

import java.util.function.Function;
import java.util.function.Predicate;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.type.Type;
import lkernel.core.value.Value;

/** Prints terms and values for results, views and messages alike. It stops at the given length. */
public interface Printer {
  /** The most characters in a printed value. */
  int MAX_LENGTH = 100_000;

  Printout print(Exp exp, Marks marks, int length);

  Printout print(Value value, int length);

  Printout print(Type type, int length);

  /**
   * A printer whose terms mean the same when they are read back: it spells a built-in name that one
   * of these definitions hides in a way that nothing can hide.
   */
  Printer hiding(Predicate<String> defined);

  /**
   * A printer that writes a box by a name, for views in which its content changes from line to
   * line.
   */
  default Printer namingBoxes(Function<Location<?>, String> names) {
    return this;
  }

  /** What is written before and after the expression of a definition. */
  record Surround(String before, String after) {}

  Surround definitionOf(String name);

  default Printout print(Exp exp, int length) {
    return print(exp, Marks.NONE, length);
  }

  default String text(Exp exp) {
    return print(exp, MAX_LENGTH).text();
  }

  default String text(Type type) {
    return print(type, MAX_LENGTH).text();
  }

  default String text(Value value) {
    return print(value, MAX_LENGTH).text();
  }
}
