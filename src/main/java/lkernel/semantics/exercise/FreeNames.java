package lkernel.semantics.exercise;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.terms.analysis.Variables;

/**
 * The names in a chain's first term that nothing defines.
 *
 * @param operands those that it only passes as operands, as c in (fact$ 0 c). Each stands for some
 *     value.
 * @param operators those that it calls, whose operands may be reduced
 */
record FreeNames(Set<String> operands, Set<String> operators) {
  static FreeNames of(Exp term, Context context) {
    Set<String> operands = new HashSet<>();
    Set<String> operators = new HashSet<>();
    Set<String> others = new HashSet<>();
    // In the lambda calculus a free variable is a term like any other.
    if (!context.calculus().getsStuck()) {
      Exp marked =
          Variables.replace(
              term,
              (name, address, inLambda) ->
                  address == null && context.globals().find(name) == null
                      ? name
                      : new Exp.Lit(Value.Constant.VOID),
              context.budget());
      sort(
          marked,
          others,
          Map.of(Position.Part.OPERAND, operands, Position.Part.OPERATOR, operators),
          others);
    }
    operands.removeAll(operators);
    operands.removeAll(others);
    return new FreeNames(operands, operators);
  }

  private static void sort(
      Exp exp, Set<String> here, Map<Position.Part, Set<String>> byPart, Set<String> others) {
    if (exp instanceof Exp.VarRef name) {
      here.add(name.name());
    }
    for (int i = 0; i < exp.children().size(); i++) {
      sort(
          exp.children().get(i),
          exp.operator() == null ? others : byPart.getOrDefault(exp.position(i).part(), others),
          byPart,
          others);
    }
  }

  Context in(Context context) {
    Set<String> all = new HashSet<>(operands);
    all.addAll(operators);
    return context.with(context.globals().withUnknowns(all));
  }
}
