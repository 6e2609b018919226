package lkernel.core.exp;

/**
 * A pass that treats each form in its own way. No method has a default, so the compiler lists every
 * pass that a new form still needs.
 */
public interface ExpVisitor<R> {
  R visitLit(Exp.Lit lit);

  R visitPrimOp(Exp.PrimOp op);

  R visitVarRef(Exp.VarRef variable);

  R visitApp(Exp.App app);

  R visitIf(Exp.If conditional);

  R visitLambda(Exp.Lambda lambda);

  R visitLet(Exp.Let let);

  R visitCond(Exp.Cond cond);

  R visitBegin(Exp.Begin begin);

  R visitLetrec(Exp.Letrec letrec);

  R visitAssign(Exp.Assign assignment);

  R visitLogic(Exp.Logic logic);

  R visitSugar(Exp.Sugar sugar);

  R visitLoc(Exp.Loc location);

  R visitShared(Exp.Shared copy);
}
