package lkernel.core.value;

import java.util.List;

/** The pieces from which a value prints itself. The writer sees to quotes, cycles and length. */
public interface ValueWriter {
  void text(String text);

  void number(Num number);

  void truth(boolean truth);

  /** Text that {@code display} shows differently. */
  void either(String written, String displayed);

  /** Parts between two texts, with spaces between them. */
  void group(String opener, List<Value> parts, String closer);

  void string(String text);

  void symbol(String name);

  /** Pairs, in list notation. */
  void list(Pair first);

  /** The same for what mcons makes. */
  void mutablePairs(Value first);

  /** A value that is printed as its expression, such as a closure. */
  void code(Value value);

  /** A part of the value that is being printed. */
  void part(Value part);
}
