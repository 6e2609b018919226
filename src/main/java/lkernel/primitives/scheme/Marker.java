package lkernel.primitives.scheme;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The code of the primitive that stands around the body of a {@code dynamic-wind} or a {@code
 * with-handlers}. So a continuation knows which of those it is in.
 *
 * @param outside the continuation of that form
 * @param before null for handlers
 * @param after the procedure for leaving; or the list of each predicate and its handler
 */
record Marker(Control.Continuation outside, @Nullable Value before, Value after)
    implements Primitive.Code {
  @Override
  public Value apply(List<Value> arguments, Budget budget, World world) {
    return arguments.get(0);
  }

  /** Calls the body inside this. */
  Control.Transfer around(Value body, World world) {
    Primitive mark =
        Primitive.made(
            before == null ? "#%handled" : "#%wound", new Arity(1, 1), this, Primitive.Trait.MARKS);
    return Control.Transfer.call(world.evaluator().builtin("#%within"), mark, body);
  }

  /** Leaves a dynamic-wind, and then applies a procedure to a value. */
  Control.Transfer leave(Value then, Value value, World world) {
    return new Control.Transfer(
        outside, world.evaluator().builtin("#%leave"), List.of(after, then, value));
  }

  static Marker of(Primitive mark) {
    return (Marker) mark.code();
  }
}
