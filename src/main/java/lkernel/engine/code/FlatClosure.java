package lkernel.engine.code;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Frame;
import lkernel.core.Names;
import lkernel.core.budget.Budget;
import org.jspecify.annotations.Nullable;

/** A lambda, and the values that substitution would have put in it. */
public final class FlatClosure extends Closure {
  public static final Object[] NOTHING = {};

  public final Procedure procedure;
  public final Object[] captured;
  Exp.@Nullable Lambda readBack;

  public FlatClosure(Procedure procedure, Object[] captured) {
    super((Exp.Lambda) procedure.source);
    this.procedure = procedure;
    this.captured = captured;
  }

  /** The closure of a lambda whose free variables are all global. */
  public static FlatClosure of(Exp.Lambda lambda) {
    return new FlatClosure(
        new Procedure(lambda, lambda.binders().size(), List.of(), false), NOTHING);
  }

  /** A closure of another evaluator's. */
  public static FlatClosure adopted(Closure closure) {
    Map.Entry<Procedure, Object[]> made =
        Procedure.in(closure.frame(), closure.written(), closure.written().binders().size());
    return new FlatClosure(made.getKey(), made.getValue());
  }

  /** Whether it has variables but not their frames. It then counts as made by substitution. */
  public boolean lacksFrames() {
    return procedure.frame(captured) == null;
  }

  @Override
  public Exp.Lambda written() {
    return lacksFrames() ? lambda() : super.lambda();
  }

  @Override
  public Frame frame() {
    return requireNonNullElse(procedure.frame(captured), Frame.GLOBAL);
  }

  @Override
  public Exp.Lambda lambda() {
    return captured.length == 0
        ? super.lambda()
        : readBack != null ? readBack : (Exp.Lambda) Readback.of(this, Budget.unlimited());
  }

  @Override
  public Names names(Budget budget) {
    return Readback.of(this, budget).names();
  }
}
