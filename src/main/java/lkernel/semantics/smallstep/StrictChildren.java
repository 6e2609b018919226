package lkernel.semantics.smallstep;

import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;
import lkernel.core.primitive.Primitive;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * How many of a form's children, from the first on, must be values before its own rule applies.
 *
 * @param byValue whether the operands of a call or a let are among them
 */
record StrictChildren(boolean byValue) implements ExpVisitor<Integer> {
  private static final StrictChildren BY_VALUE = new StrictChildren(true);
  private static final StrictChildren BY_NAME = new StrictChildren(false);

  /** The first child that is ever evaluated: the variable of a set! is not. */
  static int first(Exp form) {
    return form instanceof Exp.Assign ? 1 : 0;
  }

  /** A primitive needs its operands' values in every order. */
  static int of(Exp form, Order order, @Nullable Value operator) {
    boolean appliesPrimitive = form instanceof Exp.App && operator instanceof Primitive;
    return form.accept(order == Order.APPLICATIVE || appliesPrimitive ? BY_VALUE : BY_NAME);
  }

  @Override
  public Integer visitLit(Exp.Lit lit) {
    return 0;
  }

  @Override
  public Integer visitPrimOp(Exp.PrimOp op) {
    return 0;
  }

  @Override
  public Integer visitVarRef(Exp.VarRef variable) {
    return 0;
  }

  @Override
  public Integer visitApp(Exp.App app) {
    return byValue ? app.children().size() : 1;
  }

  @Override
  public Integer visitIf(Exp.If conditional) {
    return 1;
  }

  @Override
  public Integer visitLambda(Exp.Lambda lambda) {
    return 0;
  }

  @Override
  public Integer visitLet(Exp.Let let) {
    return byValue ? let.boundAtOnce() : 0;
  }

  @Override
  public Integer visitCond(Exp.Cond cond) {
    return cond.clauses().isEmpty() || cond.clauses().get(0).test() == null ? 0 : 1;
  }

  @Override
  public Integer visitBegin(Exp.Begin begin) {
    return begin.children().size() == 1 ? 0 : 1;
  }

  @Override
  public Integer visitLetrec(Exp.Letrec letrec) {
    return 0;
  }

  @Override
  public Integer visitLogic(Exp.Logic logic) {
    return logic.children().size() < 2 ? 0 : 1;
  }

  @Override
  public Integer visitSugar(Exp.Sugar sugar) {
    return 0;
  }

  @Override
  public Integer visitAssign(Exp.Assign assignment) {
    return 2;
  }

  @Override
  public Integer visitLoc(Exp.Loc location) {
    return 0;
  }

  @Override
  public Integer visitShared(Exp.Shared copy) {
    return 0;
  }
}
