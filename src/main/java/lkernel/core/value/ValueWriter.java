package lkernel.core.value;

/** The pieces from which a value prints itself. The writer sees to quotes, cycles and length. */
public interface ValueWriter {
  void text(String text);

  void number(Num number);

  void string(String text);

  void symbol(String name);

  /** Pairs, in list notation. */
  void list(Pair first);

  /** A value that is printed as its expression, such as a closure. */
  void code(Value value);

  /** A part of the value that is being printed. */
  void part(Value part);
}
