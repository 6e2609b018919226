package lkernel.terms.control;

import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;

/** Whether the value of one child is the value of the whole form, with nothing left to do. */
record TailChildren(int child) implements ExpVisitor<Boolean> {
  @Override
  public Boolean visitLit(Exp.Lit lit) {
    return false;
  }

  @Override
  public Boolean visitPrimOp(Exp.PrimOp op) {
    return false;
  }

  @Override
  public Boolean visitVarRef(Exp.VarRef variable) {
    return false;
  }

  @Override
  public Boolean visitApp(Exp.App app) {
    return false;
  }

  @Override
  public Boolean visitIf(Exp.If conditional) {
    return child > 0;
  }

  @Override
  public Boolean visitLambda(Exp.Lambda lambda) {
    return isLast(lambda);
  }

  @Override
  public Boolean visitLet(Exp.Let let) {
    return isLast(let);
  }

  @Override
  public Boolean visitCond(Exp.Cond cond) {
    int end = 0;
    for (Exp.Clause clause : cond.clauses()) {
      end += clause.body().size() + (clause.test() == null ? 0 : 1);
      if (child < end) {
        return child == end - 1 && !clause.body().isEmpty();
      }
    }
    return false;
  }

  @Override
  public Boolean visitBegin(Exp.Begin begin) {
    return isLast(begin);
  }

  @Override
  public Boolean visitLetrec(Exp.Letrec letrec) {
    return isLast(letrec);
  }

  @Override
  public Boolean visitAssign(Exp.Assign assignment) {
    return false;
  }

  @Override
  public Boolean visitLogic(Exp.Logic logic) {
    return isLast(logic);
  }

  @Override
  public Boolean visitSugar(Exp.Sugar sugar) {
    return true;
  }

  @Override
  public Boolean visitLoc(Exp.Loc location) {
    return false;
  }

  @Override
  public Boolean visitShared(Exp.Shared copy) {
    return true;
  }

  private boolean isLast(Exp form) {
    return child == form.children().size() - 1;
  }
}
