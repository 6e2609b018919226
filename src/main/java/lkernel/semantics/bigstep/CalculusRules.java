package lkernel.semantics.bigstep;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.program.Order;
import lkernel.core.value.Frame;
import lkernel.core.value.Value;
import lkernel.semantics.Context;
import lkernel.semantics.machine.Rule;
import lkernel.semantics.machine.Rules;
import lkernel.semantics.machine.Task;
import lkernel.terms.Renamer;
import lkernel.terms.Sharing;
import lkernel.terms.analysis.Eta;

/**
 * What the lambda calculus adds to {@link BigStep}: abbreviations, terms that are stuck, and the
 * way on to normal form. Normal and need order reduce an operator only until it is a λ, which makes
 * them outermost; applicative order reduces it all the way first, which makes it innermost.
 */
final class CalculusRules implements Rules {
  private final BigStep bigStep;
  private final Context context;

  CalculusRules(BigStep bigStep, Context context) {
    this.bigStep = bigStep;
    this.context = context;
  }

  @Override
  public Task eval(Exp exp, boolean deep, Frame frame) {
    if (exp instanceof Exp.VarRef variable) {
      return evalName(variable, deep);
    }
    if (exp instanceof Exp.Lambda lambda && deep) {
      return underLambda(lambda);
    }
    if (exp instanceof Exp.Shared copy) {
      return deep ? normaliseShared(copy) : evalShared(copy);
    }
    if (isPassedOver(exp) && deep == context.calculus().normalises()) {
      return bigStep.passOver(exp);
    }
    return unlessStuck(bigStep.eval(exp), exp, List.of(), deep);
  }

  @Override
  public Value copyOf(Value value) {
    return Sharing.settle(value, context.budget());
  }

  /** A curried call is passed over with all its operands. */
  private boolean isPassedOver(Exp exp) {
    Set<String> over = context.shortcuts().over();
    return !over.isEmpty()
        && exp.operator() != null
        && over.contains(requireNonNullElse(Exp.nameOf(Exp.head(exp)), ""));
  }

  private Task evalName(Exp.VarRef variable, boolean deep) {
    Value defined = context.globals().find(variable);
    if (defined == null) {
      return new Task.Done(Rule.VARIABLE, new Unreduced(variable));
    }
    if (defined instanceof Unreduced || (deep && defined instanceof Closure)) {
      context.budget().unfold();
      return new Task.Instead(Rule.LOOKUP, Exp.of(defined));
    }
    return new Task.Done(Rule.LOOKUP, defined);
  }

  /**
   * Reduces a function's body. Meanwhile its variable is renamed if a definition has or mentions
   * that name, so that the two are not confused.
   */
  private Task underLambda(Exp.Lambda lambda) {
    Predicate<String> taken = context.globals()::mentions;
    String name = lambda.binders().get(0);
    Exp opened =
        taken.test(name) ? Renamer.renameAvoiding(lambda, taken, context.budget()) : lambda;
    return premise(
        opened.children().get(0),
        true,
        body -> {
          Exp reduced = opened.withChild(0, Exp.of(body));
          Exp contracted = context.calculus().takesEta() ? Eta.contract(reduced) : null;
          return contracted != null
              ? new Task.Done(Rule.ETA, Unreduced.of(contracted))
              : new Task.Done(
                  Rule.UNDER_LAMBDA,
                  Unreduced.of(Renamer.restore(reduced, name, context.budget())));
        });
  }

  /**
   * Evaluates a shared operand. If it gets stuck it stays shared, since its parts may be reduced
   * later.
   */
  private Task evalShared(Exp.Shared copy) {
    UnaryOperator<Value> tied =
        value ->
            value instanceof Unreduced stuck
                ? new Unreduced(new Exp.Shared(copy.thunk(), stuck.term()))
                : value;
    Value known = copy.thunk().value();
    return known != null
        ? new Task.Done(Rule.SHARED, tied.apply(known))
        : new Task.Force(copy, tied);
  }

  /** Takes a shared operand to normal form. The body of a λ is reduced for each copy separately. */
  private Task normaliseShared(Exp.Shared copy) {
    Value known = copy.thunk().value();
    if (known == null) {
      return premise(copy, false, value -> normaliseShared(copy));
    }
    if (known instanceof Unreduced stuck) {
      return new Task.Force(new Exp.Shared(copy.thunk(), stuck.term()), value -> value);
    }
    return known instanceof Closure closure
        ? underLambda(closure.lambda())
        : new Task.Done(Rule.SHARED, known);
  }

  /** Follows a rule of L premise by premise. {@code done} has the values of the children so far. */
  private Task unlessStuck(Task task, Exp form, List<Value> done, boolean deep) {
    return task instanceof Task.Premises premises
        ? nextPremise(premises, form, done, done.size(), deep)
        : task;
  }

  private Task nextPremise(
      Task.Premises premises, Exp form, List<Value> done, int first, boolean deep) {
    int index = done.size();
    if (index - first == premises.exps().size()) {
      return unlessStuck(premises.then().apply(done.subList(first, index)), form, done, deep);
    }
    Exp exp = premises.exps().get(index - first);
    boolean namedOperator = index == 0 && appliesName(form);
    return premise(
        exp,
        deep && context.order() == Order.APPLICATIVE && !namedOperator,
        value -> {
          List<Value> values = new ArrayList<>(done);
          values.add(value);
          return context.calculus().blocks(form, index, values.get(0), value)
              ? stuck(form, values, deep)
              : nextPremise(premises, form, values, first, deep);
        });
  }

  /** The name of a function stays a name in operator position, as it does in a small step. */
  private boolean appliesName(Exp form) {
    return context.globals().find(form.operator()) instanceof Closure;
  }

  /**
   * Rebuilds a stuck form from its evaluated children. For a normal form, the rest are reduced
   * first.
   */
  private Task stuck(Exp form, List<Value> values, boolean deep) {
    List<Exp> children = new ArrayList<>(form.children());
    for (int i = appliesName(form) ? 1 : 0; i < values.size(); i++) {
      children.set(i, Exp.of(values.get(i)));
    }
    boolean finished =
        context.order() == Order.APPLICATIVE
            || (values.size() == 1 && children.get(0) instanceof Exp.VarRef);
    int unreduced = finished ? values.size() : 0;
    int from = deep ? unreduced : children.size();
    return new Task.Premises(
        List.copyOf(children.subList(from, children.size())),
        normal -> {
          for (int i = 0; i < normal.size(); i++) {
            children.set(from + i, Exp.of(normal.get(i)));
          }
          return new Task.Done(
              context.calculus().normalises() ? Rule.NEUTRAL : Rule.STUCK,
              new Unreduced(form.with(form.binders(), children)));
        },
        null,
        true);
  }

  private static Task premise(Exp exp, boolean deep, Function<Value, Task> then) {
    return new Task.Premises(List.of(exp), values -> then.apply(values.get(0)), null, deep);
  }
}
