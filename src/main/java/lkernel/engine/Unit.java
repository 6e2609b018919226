package lkernel.engine;

import java.util.List;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.value.Held;
import lkernel.core.value.Variable;
import lkernel.engine.code.Entry;
import lkernel.engine.code.Setup;
import lkernel.primitives.Globals;
import org.jspecify.annotations.Nullable;

/** The bytecode of a procedure, and the definitions that it has built in as constants. */
public record Unit(Entry entry, int variant, List<Unit.Assumption> assumptions) {
  /**
   * What a global was when the unit was compiled; its location if it is assigned, and null if it
   * was not defined.
   */
  public record Assumption(Exp.VarRef variable, @Nullable Held value) {
    boolean holdsIn(Globals globals) {
      Env.Binding binding = globals.binding(variable.name());
      return value instanceof Variable
          ? binding != null && binding.variable() == value
          : globals.find(variable) == value
              && (binding == null || !globals.isAssignable(variable.name()));
    }
  }

  public boolean fits(Setup setup) {
    Globals globals = setup.globals();
    return variant == setup.variant()
        && assumptions.stream().allMatch(assumption -> assumption.holdsIn(globals));
  }
}
