package lkernel.engine.code;

import java.util.List;
import lkernel.core.Exp;
import lkernel.core.Value;
import lkernel.primitives.Globals;
import org.jspecify.annotations.Nullable;

/** The bytecode of a procedure, and the definitions that it has built in as constants. */
public record Unit(Entry entry, boolean keepsFrames, List<Unit.Assumption> assumptions) {
  /** What a global was when the unit was compiled; null if it was not defined. */
  public record Assumption(Exp.VarRef variable, @Nullable Value value) {}

  public boolean fits(Setup setup) {
    Globals globals = setup.globals();
    return keepsFrames == setup.keepsFrames()
        && assumptions.stream()
            .allMatch(
                assumption ->
                    globals.find(assumption.variable()) == assumption.value()
                        && (assumption.value() == null
                            || !globals.isAssignable(assumption.variable().name())));
  }
}
