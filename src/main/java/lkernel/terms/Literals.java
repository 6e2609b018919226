package lkernel.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lkernel.core.Box;
import lkernel.core.Exp;
import lkernel.core.Names;
import lkernel.core.Pair;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.store.Location;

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
    if (exp.asValue() instanceof Box box) {
      return new Exp.VarRef(locations.apply(box));
    }
    if (!(exp instanceof Exp.Lit lit)) {
      return descend(exp);
    }
    Value value = lit.value();
    List<Exp> call =
        new ArrayList<>(
            List.of(
                primitive.apply(
                    value.isList() ? "list" : value instanceof Pair ? "cons" : "void")));
    Value rest = value;
    for (; rest instanceof Pair pair && (value.isList() || rest == value); rest = pair.cdr()) {
      call.add(rewrite(Exp.of(pair.car())));
    }
    if (value instanceof Pair && !value.isList()) {
      call.add(rewrite(Exp.of(rest)));
    }
    return new Exp.App(call, null);
  }
}
