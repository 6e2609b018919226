package lkernel.terms;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;

/** Rewrites the leaves of a term that have certain names in them. */
public final class Leaves extends Rewriter {
  private final Predicate<Names> concerning;
  private final UnaryOperator<Exp> change;

  private Leaves(Predicate<Names> concerning, UnaryOperator<Exp> change, Budget budget) {
    super(budget);
    this.concerning = concerning;
    this.change = change;
  }

  /**
   * The term with a copy of each pair that has not been changed. A later change does not show in
   * it.
   */
  public static Exp withPairsCopied(Exp exp, Budget budget) {
    IdentityHashMap<Value, Value> copies = new IdentityHashMap<>();
    return new Rewriter(budget) {
      @Override
      boolean concerns(Names names) {
        return true;
      }

      @Override
      Exp visit(Exp part) {
        return part.asValue() instanceof Compound compound
            ? new Exp.Lit(
                Compound.rebuild(
                    compound, this::polls, this::inside, Compound.Immutable::copy, copies))
            : within(part);
      }

      private Exp within(Exp part) {
        return part.children().isEmpty() ? part : descend(part);
      }

      private boolean polls(Value compound) {
        budget.poll();
        return true;
      }

      private Value inside(Value value) {
        return value instanceof Closure closure ? Unreduced.of(rewrite(closure.term())) : value;
      }
    }.rewrite(exp);
  }

  public static Exp rewrite(
      Exp exp, Predicate<Names> concerning, UnaryOperator<Exp> change, Budget budget) {
    return new Leaves(concerning, change, budget).rewrite(exp);
  }

  @Override
  boolean concerns(Names mentioned) {
    return concerning.test(mentioned);
  }

  @Override
  Exp visit(Exp exp) {
    return exp instanceof Exp.Leaf && !(Compound.now(exp.asValue()) instanceof Compound.Immutable)
        ? change.apply(exp)
        : descend(exp);
  }

  /** A continuation is a leaf even in a list. */
  @Override
  Value visitAtom(Value atom) {
    return atom instanceof Primitive made && made.has(Primitive.Trait.MADE_BY_PROGRAM)
        ? requireNonNull(change.apply(new Exp.Lit(atom)).asValue())
        : atom;
  }
}
