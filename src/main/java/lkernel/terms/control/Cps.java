package lkernel.terms.control;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.type.Annotations;
import lkernel.core.value.Num;

/**
 * Converts to continuation-passing style in one pass, as one would on the board. {@link CpsRules}
 * has the rule for each form.
 */
public final class Cps {
  final Dialect dialect;
  final String cont;
  private final Preparation term;
  private final Budget budget;

  /** The new variables that are in scope where code is being written. */
  private final Set<String> inScope = new HashSet<>();

  private final IdentityHashMap<Exp, Boolean> calls = new IdentityHashMap<>();

  private Cps(Dialect dialect, Preparation term, Budget budget) {
    this.dialect = dialect;
    this.term = term;
    this.budget = budget;
    this.cont = unused("cont");
    inScope.add(cont);
  }

  public static Exp of(Exp exp, Dialect dialect, Budget budget) {
    Preparation preparation = new Preparation(dialect, budget);
    Exp prepared = preparation.of(exp);
    return new Cps(dialect, preparation, budget).convert(prepared, new Continuation.Identity());
  }

  Exp convert(Exp exp, Continuation then) {
    budget.poll();
    // A named continuation is passed down to each tail, since it is no longer there than here.
    return makesCall(exp) || then instanceof Continuation.Named
        ? exp.accept(new CpsRules(this, then))
        : then.with(direct(exp));
  }

  /** Whether evaluating it may call a closure. */
  boolean makesCall(Exp exp) {
    Boolean known = calls.get(exp);
    if (known == null) {
      known =
          Subexpression.isCall(exp, same -> same)
              || exp.evaluatedChildren().anyMatch(this::makesCall);
      calls.put(exp, known);
    }
    return known;
  }

  /** A term that makes no call stays as it is, but for the lambdas in it. */
  Exp direct(Exp exp) {
    if (!(exp instanceof Exp.Lambda lambda)) {
      return exp.with(exp.binders(), exp.children().stream().map(this::direct).toList());
    }
    Exp body = convert(lambda.body(), new Continuation.Named(cont));
    if (!lambda.heading().variadic()) {
      return new Exp.Lambda(
          Stream.concat(lambda.binders().stream(), Stream.of(cont)).toList(),
          Exp.statements(body),
          lambda.heading(),
          Annotations.NONE);
    }
    // The continuation arrives as the last of the remaining arguments.
    Exp all = new Exp.VarRef(lambda.binders().get(lambda.required()));
    Exp others =
        primitive(
            "take", all, primitive("-", primitive("length", all), new Exp.Lit(Num.Int.of(1))));
    return lambda.with(
        lambda.binders(),
        List.of(
            let(
                List.of(cont, lambda.binders().get(lambda.required())),
                List.of(primitive("last", all), others),
                body)));
  }

  Exp primitive(String name, Exp... operands) {
    return Exp.App.of(
        Exp.PrimOp.of(dialect.primitive(name), term.declared.contains(name)),
        List.of(operands),
        null);
  }

  /** Converts expressions from left to right, and goes on with terms for their values. */
  Exp all(List<Exp> exps, Function<List<Exp>, Exp> then) {
    int lastCall = exps.size() - 1;
    while (lastCall >= 0 && !makesCall(exps.get(lastCall))) {
      lastCall--;
    }
    return rest(exps, lastCall, new ArrayList<>(), then);
  }

  private Exp rest(List<Exp> exps, int lastCall, List<Exp> values, Function<List<Exp>, Exp> then) {
    int next = values.size();
    if (next > lastCall) {
      exps.stream().skip(next).map(this::direct).forEach(values::add);
      return then.apply(values);
    }
    UnaryOperator<Exp> goOn =
        value -> {
          values.add(value);
          return rest(exps, lastCall, values, then);
        };
    // What has an effect, or could see one, must not wait until after a later call.
    return convert(
        exps.get(next),
        new Continuation.Unwritten(
            value ->
                next < lastCall && isSensitive(value) ? named(value, goOn) : goOn.apply(value)));
  }

  private boolean isSensitive(Exp exp) {
    boolean hasEffect =
        exp.operator() != null
            && exp.children().stream()
                .anyMatch(
                    part ->
                        part.asValue() instanceof Primitive primitive
                            && dialect.hasEffect(primitive));
    return hasEffect
        || exp instanceof Exp.Assign
        || (exp.asValue() == null && term.assigned.contains(Exp.nameOf(exp)))
        || exp.evaluatedChildren().anyMatch(this::isSensitive);
  }

  /** Evaluates a term now, and goes on with a variable for its value. */
  Exp named(Exp value, UnaryOperator<Exp> then) {
    return fresh(
        "value", name -> let(List.of(name), List.of(value), then.apply(new Exp.VarRef(name))));
  }

  /** The continuation as a term of the converted program. */
  Exp reified(Continuation continuation, String stem) {
    if (continuation instanceof Continuation.Named named) {
      return new Exp.VarRef(named.name());
    }
    return continuation instanceof Continuation.Identity
        ? new Exp.Lambda(List.of("x"), List.of(new Exp.VarRef("x")))
        : fresh(
            stem,
            name ->
                new Exp.Lambda(
                    List.of(name), Exp.statements(continuation.with(new Exp.VarRef(name)))));
  }

  /** Gives the continuation a name, if it is code that would otherwise be written twice. */
  Exp sharing(Continuation continuation, Function<Continuation, Exp> use) {
    if (!(continuation instanceof Continuation.Unwritten)) {
      return use.apply(continuation);
    }
    Exp procedure = reified(continuation, "res");
    return fresh(
        "cont",
        name -> let(List.of(name), List.of(procedure), use.apply(new Continuation.Named(name))));
  }

  /** The same, if its code would come under variables that could capture one of its own. */
  Exp outside(List<String> binders, Continuation continuation, Function<Continuation, Exp> use) {
    return binders.stream().anyMatch(term.reused::contains)
        ? sharing(continuation, use)
        : use.apply(continuation);
  }

  private Exp fresh(String stem, Function<String, Exp> scope) {
    String name = unused(stem);
    inScope.add(name);
    Exp exp = scope.apply(name);
    inScope.remove(name);
    return exp;
  }

  private String unused(String stem) {
    String name = stem;
    for (int number = 2; term.names.contains(name) || inScope.contains(name); number++) {
      budget.poll();
      name = stem + number;
    }
    return name;
  }

  /** L2 has no let. */
  private Exp let(List<String> names, List<Exp> values, Exp body) {
    return dialect.level().includes(Level.L3)
        ? new Exp.Let(
            false, names, Stream.concat(values.stream(), Exp.statements(body).stream()).toList())
        : Exp.App.of(new Exp.Lambda(names, Exp.statements(body)), values, null);
  }
}
