package lkernel.semantics.machine;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Frame;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** What a rule asks for next. Rules return tasks instead of recurring, so depth costs no stack. */
public sealed interface Task {
  /** The evaluation has its value. */
  record Done(Rule rule, Value value) implements Task {}

  /** Evaluate these from left to right, then go on with their values: the lectures' bind. */
  record Premises(
      List<Exp> exps, Function<List<Value>, Task> then, @Nullable Primitive operator, boolean deep)
      implements Task {}

  /** Go on where a primitive says, once it has been shown the continuation. */
  record Transfer(Function<Control.Continuation, Control.Transfer> next) implements Task {}

  /** Evaluate this in the expression's place. */
  record Instead(Rule rule, Exp exp) implements Task {}

  /** Evaluate a substituted body in the expression's place. {@code called} is null for a let. */
  record Reduce(
      Rule rule, Substitution.Applied body, Exp.@Nullable Lambda called, List<Exp> arguments)
      implements Task {}

  /**
   * Evaluate a body in a new frame, in the expression's place. {@code called} is null for a let.
   */
  record Enter(Rule rule, Exp body, Frame frame, Exp.@Nullable Lambda called) implements Task {}

  /** Go on with another task, whose expressions are in another frame. */
  record In(Frame frame, Task task) implements Task {}

  /** Evaluate the operand, and keep its value for the other copies. */
  record Force(Exp.Shared copy, UnaryOperator<Value> result) implements Task {}

  /** Do a task, and keep its value in the thunk. */
  record Keep(Thunk thunk, Task task) implements Task {}
}
