package lkernel.language.lambda;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import lkernel.core.budget.Budget;
import lkernel.core.chain.Env;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.core.value.Num;
import lkernel.syntax.Printer;
import lkernel.terms.analysis.Alpha;

/** Says what a result of the lambda calculus is. */
final class NormalForms {
  private static final int MOST_PARTS_SEARCHED = 10_000;

  private NormalForms() {}

  /** Such as "Church 2, two": the numeral, and the definitions that are this very term. */
  static String knownAs(Exp normal, Env definitions, Budget budget) {
    Deque<String> names = new ArrayDeque<>();
    Set<String> seen = new HashSet<>();
    for (Env chain = definitions; chain instanceof Env.Binding binding; chain = binding.older()) {
      if (seen.add(binding.name()) && Alpha.equivalent(Exp.of(binding.value()), normal, budget)) {
        names.push(binding.name());
      }
    }
    churchNumeral(normal).ifPresent(number -> names.push("Church " + number));
    return Words.cut(String.join(", ", names), Printer.MAX_LENGTH);
  }

  private static OptionalLong churchNumeral(Exp normal) {
    if (!(normal instanceof Exp.Lambda outer)
        || !(Exp.unshared(outer.body()) instanceof Exp.Lambda inner)) {
      return OptionalLong.empty();
    }
    String successor = outer.binders().get(0);
    String zero = inner.binders().get(0);
    long count = 0;
    Exp rest = Exp.unshared(inner.body());
    for (;
        rest instanceof Exp.App app
            && isVariable(app.operator(), successor)
            && !successor.equals(zero);
        count++) {
      rest = Exp.unshared(app.operands().get(0));
    }
    return isVariable(rest, zero) ? OptionalLong.of(count) : OptionalLong.empty();
  }

  private static boolean isVariable(Exp exp, String name) {
    return name.equals(Exp.nameOf(Exp.unshared(exp)));
  }

  /** Whether an integer stands in operator position, near enough the top to be seen. */
  static boolean appliesInteger(Exp term) {
    Deque<Exp> pending = new ArrayDeque<>(List.of(term));
    for (int looked = 0; looked < MOST_PARTS_SEARCHED && !pending.isEmpty(); looked++) {
      Exp exp = pending.remove();
      if (exp.operator() != null && Exp.unshared(exp.operator()).asValue() instanceof Num) {
        return true;
      }
      pending.addAll(exp.children());
    }
    return false;
  }
}
