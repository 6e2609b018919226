package lkernel.core.text;

import java.util.List;

/**
 * How an abbreviation was written. Its expressions and variables are found in its expansion, so
 * they follow substitution and renaming.
 */
public sealed interface Template {
  /** A keyword or a datum. */
  record Word(String text) implements Template {}

  /** An expression, by the child to take at each level of the expansion. */
  record Part(List<Integer> path, boolean isBody) implements Template {}

  /** A variable, by the form that declares it. */
  record Binder(List<Integer> path, int position) implements Template {}

  /**
   * Items between brackets, or after a sign such as a backquote.
   *
   * @param onFirstLine how many items stay together when the group is broken into lines
   */
  record Group(String opener, List<Template> items, String closer, int onFirstLine, int indent)
      implements Template {}
}
