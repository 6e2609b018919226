package lkernel.semantics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Value;
import lkernel.primitives.Builtins;
import lkernel.terms.Literals;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;
import lkernel.terms.analysis.Alpha;
import org.jspecify.annotations.Nullable;

/** Compares terms as a marker would: up to renaming, and up to the names of definitions. */
public final class TermComparer {
  private final Context context;

  private final IdentityHashMap<Value, Exp> unfolded = new IdentityHashMap<>();

  /**
   * The results for pairs of definitions. A pair counts as different while it is being compared, so
   * recursive definitions do not loop.
   */
  private final IdentityHashMap<Exp, IdentityHashMap<Exp, Boolean>> known = new IdentityHashMap<>();

  public TermComparer(Context context) {
    this.context = context.keepingLog();
  }

  /** Whether the two print alike, up to renaming. Names are not looked into. */
  public boolean alike(Exp a, Exp b) {
    return Alpha.equivalent(spelledOut(a), spelledOut(b), context.budget());
  }

  /** Whether unfolding some names, in either term, makes the two alike. */
  public boolean same(Exp a, Exp b) {
    return Alpha.equivalent(spelledOut(a), spelledOut(b), this::sameOnceUnfolded, context.budget());
  }

  private boolean sameOnceUnfolded(Exp first, Exp second) {
    Exp a = unaliased(first);
    Exp b = unaliased(second);
    if (Exp.nameOf(a) != null && alike(a, b)) {
      return true;
    }
    Exp left = requireNonNullElse(definition(a), a);
    Exp right = requireNonNullElse(definition(b), b);
    if (left == right || (left == a && right == b)) {
      return left == right;
    }
    IdentityHashMap<Exp, Boolean> results =
        known.computeIfAbsent(left, key -> new IdentityHashMap<>());
    Boolean result = results.putIfAbsent(right, false);
    if (result == null) {
      result = same(left, right);
      results.put(right, result);
    }
    return result;
  }

  /** The last of a row of names that each stand for the next. */
  private Exp unaliased(Exp exp) {
    Set<String> met = new HashSet<>();
    Exp name = exp;
    while (definition(name) instanceof Exp.VarRef next && met.add(next.name())) {
      name = next;
    }
    return name;
  }

  /**
   * What a free name stands for, if it is a procedure's or an abbreviation's. The name of a number
   * or a list in L gives null, because looking that up is a step that the student is meant to take.
   */
  public @Nullable Exp definition(Exp exp) {
    Value value = context.globals().find(exp);
    if (value == null
        || context.globals().isAssignable(requireNonNull(Exp.nameOf(exp)))
        || !(value.isProcedure() || context.calculus().getsStuck())) {
      return null;
    }
    return unfolded.computeIfAbsent(value, key -> spelledOut(context.upToDate(Exp.of(value))));
  }

  /** The term with its outermost name unfolded; null if it is no such name. */
  public @Nullable Exp unfold(Exp exp) {
    return definition(unaliased(exp));
  }

  /** The term with every name unfolded, but for a name inside its own definition. */
  public Exp expanded(Exp term) {
    return expanded(term, new HashMap<>());
  }

  private Exp expanded(Exp term, Map<String, Exp> done) {
    Map<String, Exp> bindings = new LinkedHashMap<>();
    for (String name : term.names().list()) {
      Exp.VarRef variable = new Exp.VarRef(name);
      Exp definition = definition(variable);
      if (definition != null) {
        if (done.putIfAbsent(name, variable) == null) {
          done.put(name, expanded(definition, done));
        }
        bindings.put(name, done.get(name));
      }
    }
    return new Substitution(bindings).applyTo(term, Renaming.NEEDED, context.budget()).result();
  }

  /** The term with the calls that build its lists of procedures in their place, as it prints. */
  public Exp spelledOut(Exp exp) {
    Map<String, Exp> locations = new HashMap<>();
    for (String name : exp.names().list()) {
      String meant =
          context.globals().defines(name) || Builtins.ALL.levelOf(name) != null
              ? name
              : context.log().meantBy(name);
      if (!meant.equals(name)) {
        locations.put(name, new Exp.VarRef(meant));
      }
    }
    return Literals.spelledOut(
        new Substitution(locations).applyTo(exp, Renaming.NEEDED, context.budget()).result(),
        this::operatorOf,
        context.log()::nameOf,
        context.budget());
  }

  /** A structure's constructor is a definition of the user's, or built in as exn:fail is. */
  private Exp operatorOf(Value.Construction call) {
    Primitive builtIn = Builtins.ALL.primitive(call.primitive());
    return builtIn != null && (call.isBuiltIn() || !context.globals().defines(call.primitive()))
        ? new Exp.PrimOp(builtIn)
        : new Exp.VarRef(call.primitive());
  }
}
