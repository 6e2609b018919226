package lkernel.semantics.bigstep;

import lkernel.core.Exp;
import lkernel.core.Value;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** Watches a big-step evaluation. */
interface Observer {
  Observer NONE = new Observer() {};

  /** An evaluation starts: the whole one, or a premise of the one under way. */
  default void begin(Exp exp, boolean deep) {}

  /** The evaluation under way goes on as that of another expression. */
  default void replace(Rule rule, Exp exp, Substitution.@Nullable Applied substitution) {}

  /** The evaluation under way has its value. */
  default void end(Rule rule, Value value) {}
}
