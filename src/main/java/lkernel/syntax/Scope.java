package lkernel.syntax;

import java.util.function.Predicate;
import lkernel.core.Level;

/**
 * What decides how a name is read.
 *
 * @param defined whether the user has defined a name, which then hides a primitive's
 */
public record Scope(Level level, Vocabulary vocabulary, Predicate<String> defined) {}
