package lkernel.syntax;

import java.util.function.Consumer;
import java.util.function.Predicate;
import lkernel.core.Level;

/**
 * What decides how a name is read.
 *
 * @param defined whether the user has defined a name, which then hides a primitive's
 * @param warn is told of text that reads, but may not mean what was meant
 */
public record Scope(
    Level level, Vocabulary vocabulary, Predicate<String> defined, Consumer<String> warn) {}
