package lkernel.semantics.environment;

import java.util.function.Supplier;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;

/** Hears of what the environment model does to environments. */
interface EnvListener {
  EnvListener NONE = new EnvListener() {};

  /**
   * {@code block} is the code that runs in the frame, and {@code caller} where control returns to.
   */
  default void madeFrame(Frame frame, Supplier<Exp.Lambda> block, Frame caller) {}

  default void madeClosure(Closure closure, Frame in) {}

  /**
   * A set!, or a letrec giving a variable its value. {@code owner} is the frame that has the
   * variable.
   */
  default void assigned(Variable variable, Frame owner) {}

  default void changed(Location<Value> cell) {}

  default void usedGlobal(String name) {}
}
