package lkernel.types;

import java.util.List;
import java.util.Map;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.type.Type;
import lkernel.types.unification.Solving;
import org.jspecify.annotations.Nullable;

/**
 * The course's four stages of inference.
 *
 * @param variables each type variable, with the expression that it belongs to
 * @param annotated the expression with a type for every variable and result; null if there is none
 */
public record Stages(
    Exp renamed,
    Map<Type, Exp> variables,
    List<Solving.Sides> equations,
    Solving solving,
    @Nullable Exp annotated,
    @Nullable Type type,
    @Nullable Failure failure) {
  Stages failing(@Nullable Failure why) {
    return new Stages(renamed, variables, equations, solving, annotated, type, why);
  }
}
