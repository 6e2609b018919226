package lkernel.terms;

import java.util.List;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Control;
import lkernel.core.primitive.Primitive;
import lkernel.core.store.Location;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;

/**
 * Puts the call that builds it in the place of each value that no quotation can spell, and a name
 * in the place of each location, as printing does.
 */
public final class Literals extends Rewriter {
  private final Function<Value.Construction, Exp> operator;

  private final Function<Location<?>, String> locations;

  private Literals(
      Function<Value.Construction, Exp> operator,
      Function<Location<?>, String> locations,
      Budget budget) {
    super(budget);
    this.operator = operator;
    this.locations = locations;
  }

  public static Exp spelledOut(
      Exp exp,
      Function<Value.Construction, Exp> operator,
      Function<Location<?>, String> locations,
      Budget budget) {
    return new Literals(operator, locations, budget).rewrite(exp);
  }

  @Override
  boolean concerns(Names names) {
    return names.hasLocations()
        || names.contains("void")
        || names.contains("list")
        || names.contains("cons")
        || names.contains(Primitive.MADE);
  }

  @Override
  Exp visit(Exp exp) {
    if (exp instanceof Exp.Loc location) {
      return new Exp.VarRef(location.name());
    }
    Value value = Compound.now(exp.asValue());
    if (value instanceof Compound.Mutable mutable) {
      return new Exp.VarRef(locations.apply(mutable.cells().get(0)));
    }
    if (value instanceof Primitive made && made.has(Primitive.Trait.MADE_BY_PROGRAM)) {
      return spelledOut(made);
    }
    Value.Construction call = value == null ? null : value.construction();
    return call == null
        ? descend(exp)
        : Exp.App.of(
            operator.apply(call),
            call.arguments().stream().map(argument -> rewrite(Exp.of(argument))).toList(),
            null);
  }

  /** A continuation prints as its term, and any other procedure that a program made as its name. */
  private Exp spelledOut(Primitive made) {
    if (made.code() instanceof Control jump && jump.shown() instanceof Exp around) {
      Exp rest = new Exp.Lambda(List.of(Exp.HOLE), List.of(rewrite(around)));
      return Exp.App.of(
          operator.apply(new Value.Construction(Control.WRITTEN, List.of())), List.of(rest), null);
    }
    return operator.apply(new Value.Construction(made.name(), List.of(), false));
  }
}
