package lkernel.terms.analysis;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.chain.Shadowing;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Position;
import lkernel.core.primitive.Primitive;
import org.jspecify.annotations.Nullable;

/** Tells the free occurrences of variables from the bound ones. */
public final class Variables {
  /** Where an occurrence is declared: so many binding forms out, at this position. */
  public record Address(int depth, int position) {}

  private record Declaration(int level, int position) {}

  /** Gives what takes a variable's place. Its address is null if it is free. */
  public interface Replacement {
    Exp apply(Exp.VarRef variable, @Nullable Address address, boolean inLambda);
  }

  private final Replacement replacement;
  private final Budget budget;
  private final Shadowing<Declaration> declared = new Shadowing<>();

  private Variables(Replacement replacement, Budget budget) {
    this.replacement = replacement;
    this.budget = budget;
  }

  public static Exp replace(Exp exp, Replacement replacement, Budget budget) {
    return new Variables(replacement, budget).visit(exp, 0, false);
  }

  private Exp visit(Exp exp, int level, boolean inLambda) {
    budget.poll();
    if (exp instanceof Exp.PrimOp op
        && op.redefinable()
        && op.primitive().has(Primitive.Trait.EXTRA)) {
      return replacement.apply(new Exp.VarRef(op.name(), op.name(), null), null, inLambda);
    }
    if (exp instanceof Exp.Sugar sugar && sugar.mayBeCall()) {
      replacement.apply(new Exp.VarRef(sugar.keyword()), null, inLambda);
    }
    if (exp instanceof Exp.VarRef variable) {
      Declaration declaration = declared.get(variable.name());
      return replacement.apply(
          variable,
          declaration == null
              ? null
              : new Address(level - declaration.level(), declaration.position()),
          inLambda);
    }

    List<Exp> children = new ArrayList<>(exp.children());
    int entered = 0;
    for (int i = 0; i < children.size(); i++) {
      int inner = level + exp.scopesOver(i);
      for (int position = 0; entered < exp.bindersOver(i); entered++, position++) {
        declared.bind(exp.binders().get(entered), new Declaration(inner, position));
      }
      children.set(
          i,
          visit(
              children.get(i),
              inner,
              inLambda || exp.position(i).timing() == Position.Timing.DELAYED));
    }
    exp.binders().forEach(declared::unbind);
    return exp.with(exp.binders(), children);
  }
}
