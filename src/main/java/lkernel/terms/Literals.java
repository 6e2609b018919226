package lkernel.terms;

import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.store.Location;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Value;

/**
 * Puts the call that builds it in the place of each value that no quotation can spell, and a name
 * in the place of each location, as printing does.
 */
public final class Literals extends Rewriter {
  private final Function<String, Exp> primitive;

  private final Function<Location<?>, String> locations;

  private Literals(
      Function<String, Exp> primitive, Function<Location<?>, String> locations, Budget budget) {
    super(budget);
    this.primitive = primitive;
    this.locations = locations;
  }

  public static Exp spelledOut(
      Exp exp,
      Function<String, Exp> primitive,
      Function<Location<?>, String> locations,
      Budget budget) {
    return new Literals(primitive, locations, budget).rewrite(exp);
  }

  @Override
  boolean concerns(Names names) {
    return names.hasLocations()
        || names.contains("void")
        || names.contains("list")
        || names.contains("cons");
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
    Value.Construction call = value == null ? null : value.construction();
    return call == null
        ? descend(exp)
        : Exp.App.of(
            call.isBuiltIn() ? primitive.apply(call.primitive()) : new Exp.VarRef(call.primitive()),
            call.arguments().stream().map(argument -> rewrite(Exp.of(argument))).toList(),
            null);
  }
}
