package lkernel.semantics.smallstep;

import java.util.Locale;
import lkernel.core.exp.Exp;
import lkernel.core.exp.ExpVisitor;

/** The rules that let a step be taken inside a part of a term, named for that part. */
public enum Congruence {
  OPERATOR,
  OPERAND,
  TEST,
  BRANCH,
  BINDING,
  SEQUENCE,
  ASSIGNMENT,
  BODY;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Congruence into(Exp form, int child) {
    return form.accept(new Into(child));
  }

  private record Into(int child) implements ExpVisitor<Congruence> {
    @Override
    public Congruence visitLit(Exp.Lit lit) {
      throw noPart();
    }

    @Override
    public Congruence visitPrimOp(Exp.PrimOp op) {
      throw noPart();
    }

    @Override
    public Congruence visitVarRef(Exp.VarRef variable) {
      throw noPart();
    }

    @Override
    public Congruence visitApp(Exp.App app) {
      return child == 0 ? OPERATOR : OPERAND;
    }

    @Override
    public Congruence visitIf(Exp.If conditional) {
      return child == 0 ? TEST : BRANCH;
    }

    @Override
    public Congruence visitLambda(Exp.Lambda lambda) {
      return BODY;
    }

    @Override
    public Congruence visitLet(Exp.Let let) {
      return child < let.binders().size() ? BINDING : BODY;
    }

    @Override
    public Congruence visitCond(Exp.Cond cond) {
      return child == 0 ? TEST : BRANCH;
    }

    @Override
    public Congruence visitBegin(Exp.Begin begin) {
      return SEQUENCE;
    }

    @Override
    public Congruence visitLetrec(Exp.Letrec letrec) {
      return child < letrec.binders().size() ? BINDING : BODY;
    }

    @Override
    public Congruence visitLogic(Exp.Logic logic) {
      return OPERAND;
    }

    @Override
    public Congruence visitSugar(Exp.Sugar sugar) {
      throw noPart();
    }

    @Override
    public Congruence visitAssign(Exp.Assign assignment) {
      return ASSIGNMENT;
    }

    @Override
    public Congruence visitLoc(Exp.Loc location) {
      throw noPart();
    }

    @Override
    public Congruence visitShared(Exp.Shared copy) {
      throw noPart();
    }

    private static IllegalArgumentException noPart() {
      return new IllegalArgumentException("This form has no part with a name");
    }
  }
}
