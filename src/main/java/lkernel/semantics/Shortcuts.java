package lkernel.semantics;

import java.util.Set;
import java.util.function.BiFunction;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a view leaves out, though the result is the same.
 *
 * @param namesAreValues whether the name of a defined procedure is a value, and so is never
 *     unfolded
 * @param over the procedures whose calls are one step
 * @param evaluator gives the value of such a call, or fails
 */
public record Shortcuts(
    boolean namesAreValues, Set<String> over, BiFunction<Exp, Context, Value> evaluator) {
  public static final Shortcuts NONE =
      new Shortcuts(
          false,
          Set.of(),
          (exp, context) -> {
            throw new IllegalStateException("No call is passed over");
          });

  /**
   * The name under which a call is one step, if it is: the operator's, or that of the procedure's
   * definition.
   */
  public @Nullable String passesOver(Exp operator, Exp.Lambda procedure) {
    String name = Exp.nameOf(Exp.unshared(operator));
    if (name != null && over.contains(name)) {
      return name;
    }
    return procedure.label() != null && over.contains(procedure.label()) ? procedure.label() : null;
  }
}
