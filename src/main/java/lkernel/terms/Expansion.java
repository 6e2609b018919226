package lkernel.terms;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Order;
import lkernel.core.value.Names;
import lkernel.core.value.Value;

/**
 * Rewrites every abbreviation, let and cond into lambda, if, letrec, set!, begin and application.
 */
public final class Expansion extends Rewriter {
  private final boolean copiesOperands;

  private Expansion(boolean copiesOperands, Budget budget) {
    super(budget);
    this.copiesOperands = copiesOperands;
  }

  /**
   * In normal order a test whose value is needed again is bound by letrec, since a lambda would
   * evaluate it twice.
   */
  public static Exp of(Exp exp, Order order, Budget budget) {
    return new Expansion(order == Order.NORMAL, budget).rewrite(exp);
  }

  @Override
  boolean concerns(Names names) {
    return true;
  }

  @Override
  Exp visit(Exp exp) {
    if (exp instanceof Exp.Sugar sugar) {
      return rewrite(sugar.expansion());
    }
    if (exp instanceof Exp.Logic logic) {
      return rewrite(logic.asConditional());
    }
    if (exp instanceof Exp.Let let) {
      int count = let.boundAtOnce();
      List<Exp> body =
          count == let.binders().size()
              ? let.children().subList(count, let.children().size())
              : List.of(let.scope());
      Exp call =
          application(let.binders().subList(0, count), body, let.children().subList(0, count));
      return descend(call.withChild(0, call.children().get(0).annotated(let.annotations())));
    }
    Exp rewritten = exp.children().isEmpty() ? exp : descend(exp);
    return rewritten instanceof Exp.Cond cond ? conditional(cond) : rewritten;
  }

  private static Exp application(List<String> variables, List<Exp> body, List<Exp> operands) {
    return Exp.App.of(new Exp.Lambda(variables, body), operands, null);
  }

  private Exp conditional(Exp.Cond cond) {
    Exp rest = new Exp.Lit(Value.Constant.VOID);
    for (int i = cond.clauses().size() - 1; i >= 0; i--) {
      Exp.Clause clause = cond.clauses().get(i);
      Exp test = clause.test();
      if (test == null) {
        rest = Exp.sequence(clause.body());
      } else if (clause.body().isEmpty()) {
        rest = either(test, rest);
      } else {
        rest = new Exp.If(test, Exp.sequence(clause.body()), rest);
      }
    }
    return rest;
  }

  private Exp either(Exp first, Exp second) {
    String name = FreshNames.notFreeIn("value", List.of(first, second));
    Exp choice = new Exp.If(new Exp.VarRef(name), new Exp.VarRef(name), second);
    return copiesOperands
        ? new Exp.Letrec(List.of(name), List.of(first, choice))
        : application(List.of(name), List.of(choice), List.of(first));
  }
}
