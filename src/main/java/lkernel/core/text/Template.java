package lkernel.core.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an abbreviation was written. Its expressions and variables are found in its expansion, so
 * they follow substitution and renaming.
 */
public sealed interface Template {
  /** A keyword or a datum. */
  record Word(String text) implements Template {}

  /** An expression, by the child to take at each level of the expansion. */
  record Part(List<Integer> path, boolean isBody) implements Template {}

  /**
   * A variable. A macro may declare it several times, as for/fold does in each loop, and make a
   * {@code use} of it too.
   */
  record Binder(String written, List<Declaration> declarations, @Nullable List<Integer> use)
      implements Template {}

  /** The path of a form, and a position among its binders. */
  record Declaration(List<Integer> path, int position) {}

  /**
   * Items between brackets, or after a sign such as a backquote.
   *
   * @param onFirstLine how many items stay together when the group is broken into lines
   */
  record Group(String opener, List<Template> items, String closer, int onFirstLine, int indent)
      implements Template {}
}
