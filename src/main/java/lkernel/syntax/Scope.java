package lkernel.syntax;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lkernel.core.primitive.Level;
import lkernel.core.program.Namespace;

/**
 * What decides how a name is read.
 *
 * @param defined whether the user has defined a name, which then hides a primitive's
 * @param warn is told of text that reads, but may not mean what was meant
 * @param variables those of a substitution around the text, which count as bound in it
 * @param assigns is told each global name that a set! is written for
 */
public record Scope(
    Level level,
    Vocabulary vocabulary,
    Predicate<String> defined,
    Consumer<String> warn,
    Set<String> variables,
    Consumer<String> assigns,
    Namespace namespace) {
  public Scope(
      Level level, Vocabulary vocabulary, Predicate<String> defined, Consumer<String> warn) {
    this(level, vocabulary, defined, warn, Set.of(), name -> {}, Namespace.TOP);
  }

  /** For a first reading, whose warnings the second will give. */
  public Scope quiet() {
    return new Scope(level, vocabulary, defined, warning -> {}, variables, assigns, namespace);
  }

  Scope substituting(Set<String> names) {
    return new Scope(level, vocabulary, defined, warn, names, assigns, namespace);
  }

  public Scope tellingAssignments(Consumer<String> listener) {
    return new Scope(level, vocabulary, defined, warn, variables, listener, namespace);
  }

  public Scope at(Level other, Predicate<String> definedThere) {
    return new Scope(other, vocabulary, definedThere, warn, variables, assigns, namespace);
  }

  /** In a module, the session's definitions hide no built-in name and no keyword. */
  public Scope in(Namespace other) {
    return new Scope(
        level,
        vocabulary,
        other.isModule() ? other.names()::contains : defined,
        warn,
        variables,
        assigns,
        other);
  }
}
