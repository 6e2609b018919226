package lkernel.syntax;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lkernel.core.Level;

/**
 * What decides how a name is read.
 *
 * @param defined whether the user has defined a name, which then hides a primitive's
 * @param warn is told of text that reads, but may not mean what was meant
 * @param variables those of a substitution around the text, which count as bound in it
 */
public record Scope(
    Level level,
    Vocabulary vocabulary,
    Predicate<String> defined,
    Consumer<String> warn,
    Set<String> variables) {
  public Scope(
      Level level, Vocabulary vocabulary, Predicate<String> defined, Consumer<String> warn) {
    this(level, vocabulary, defined, warn, Set.of());
  }

  /** For a first reading, whose warnings the second will give. */
  public Scope quiet() {
    return new Scope(level, vocabulary, defined, warning -> {}, variables);
  }

  Scope substituting(Set<String> names) {
    return new Scope(level, vocabulary, defined, warn, names);
  }
}
