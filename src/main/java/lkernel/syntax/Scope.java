package lkernel.syntax;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import lkernel.core.primitive.Level;
import lkernel.core.program.Namespace;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What decides how a name is read.
 *
 * @param defined whether the user has defined a name, which then hides a primitive's
 * @param warn is told of text that reads, but may not mean what was meant
 * @param variables those of a substitution around the text, which count as bound in it
 * @param assigns is told each global name that a set! is written for
 * @param definitions gives what a global is, which may be a macro
 */
public record Scope(
    Level level,
    Vocabulary vocabulary,
    Predicate<String> defined,
    Consumer<String> warn,
    Set<String> variables,
    Consumer<String> assigns,
    Namespace namespace,
    Function<String, @Nullable Value> definitions) {
  /** What {@code assigns} is told of code that changes pairs. */
  public static final String PAIRS = " pairs";

  public Scope(
      Level level, Vocabulary vocabulary, Predicate<String> defined, Consumer<String> warn) {
    this(level, vocabulary, defined, warn, Set.of(), name -> {}, Namespace.TOP, name -> null);
  }

  /** Whether the name means something here without a definition, in any dialect. */
  public boolean isBuiltIn(String name) {
    Level needed = vocabulary.levelOf(name);
    return needed != null && level.includes(needed) && vocabulary.dialectOf(name).isEmpty();
  }

  /** For a first reading, whose warnings the second will give. */
  public Scope quiet() {
    return new Scope(
        level, vocabulary, defined, warning -> {}, variables, assigns, namespace, definitions);
  }

  Scope substituting(Set<String> names) {
    return new Scope(level, vocabulary, defined, warn, names, assigns, namespace, definitions);
  }

  public Scope tellingAssignments(Consumer<String> listener) {
    return new Scope(level, vocabulary, defined, warn, variables, listener, namespace, definitions);
  }

  public Scope seeing(Function<String, @Nullable Value> values) {
    return new Scope(level, vocabulary, defined, warn, variables, assigns, namespace, values);
  }

  public Scope at(Level other, Predicate<String> definedThere) {
    return new Scope(
        other, vocabulary, definedThere, warn, variables, assigns, namespace, definitions);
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
        other,
        definitions);
  }
}
