package lkernel.semantics.machine;

import lkernel.core.program.Call;
import lkernel.core.value.Value;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** Watches a big-step evaluation. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** An evaluation starts: the whole one, or a premise of the one under way. */
  default void begin(State state) {}

  /** The evaluation under way goes on as that of another expression. */
  default void replace(Rule rule, State state, Substitution.@Nullable Applied substitution) {}

  /** The evaluation under way is about to go on as the body of a closure. */
  default void call(Call call) {}

  /** All that is under way is dropped, for what was under way in this earlier state. */
  default void jump(State state) {}

  /** The evaluation under way has its value. */
  default void end(Rule rule, State state, Value value) {}
}
