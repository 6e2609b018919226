package lkernel.primitives;

import lkernel.core.Env;
import lkernel.core.EnvIndex;
import lkernel.core.ErrorKind;
import lkernel.core.Exp;
import lkernel.core.Failure;
import lkernel.core.Value;
import org.jspecify.annotations.Nullable;

/** What the free variables of a running program mean: the chain in force, then the built-ins. */
public record Globals(Env chain, EnvIndex index) {
  public @Nullable Value find(Exp.VarRef variable) {
    Value defined =
        variable.reach() == Exp.Reach.BUILTINS ? null : index.lookup(chain, variable.name());
    return defined != null || variable.reach() == Exp.Reach.DEFINITIONS
        ? defined
        : Builtins.ALL.value(variable.name());
  }

  public Value lookup(Exp.VarRef variable) {
    Value value = find(variable);
    if (value == null) {
      throw Failure.of(ErrorKind.UNBOUND, "{} is not defined.", variable)
          .at(variable.span())
          .abort();
    }
    return value;
  }
}
