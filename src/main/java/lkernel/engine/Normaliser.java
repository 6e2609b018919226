package lkernel.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.value.Value;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Neutral;
import lkernel.terms.FreshNames;
import lkernel.terms.analysis.Eta;

/** Reduces to normal form by evaluation: a function's body is run with its variable left open. */
final class Normaliser {
  /** What is done when the normal form of a part is on top of the results. */
  private record Abstract(String name, String stem) {}

  private record Apply(Neutral neutral) {}

  private final Run run;
  private final Interpreter interpreter;
  private final Exp whole;
  private final Deque<Object> tasks = new ArrayDeque<>();
  private final Deque<Exp> results = new ArrayDeque<>();
  private final Set<String> inScope = new HashSet<>();
  private final Map<String, Integer> inScopeByStem = new HashMap<>();

  Normaliser(Run run, Exp whole) {
    this.run = run;
    this.interpreter = new Interpreter(run);
    this.whole = whole;
  }

  Value normalise(Delayed term) {
    tasks.push(term);
    while (!tasks.isEmpty()) {
      run.budget.poll();
      Object task = tasks.pop();
      if (task instanceof Abstract binder) {
        inScope.remove(binder.name());
        inScopeByStem.merge(binder.stem(), -1, Integer::sum);
        Exp function = new Exp.Lambda(List.of(binder.name()), List.of(results.pop()));
        results.push(
            run.calculus.takesEta()
                ? requireNonNullElse(Eta.contract(function), function)
                : function);
      } else if (task instanceof Apply apply) {
        Exp operand = results.pop();
        apply.neutral().term = new Exp.App(List.of(results.pop(), operand), null);
        results.push(apply.neutral().term);
      } else {
        takeApart(interpreter.force(task));
      }
    }
    return Unreduced.of(results.pop());
  }

  private void takeApart(Object value) {
    if (value instanceof Closure closure) {
      FlatClosure function = run.engine.adopt(closure, run.setup);
      String written = function.procedure.source.binders().get(0);
      String name = unusedName(written);
      tasks.push(new Abstract(name, FreshNames.stem(written)));
      tasks.push(interpreter.open(function, new Neutral(new Exp.VarRef(name))));
    } else if (!(value instanceof Neutral neutral)) {
      results.push(Exp.of((Value) value));
    } else if (neutral.term != null) {
      results.push(neutral.term);
    } else {
      tasks.push(new Apply(neutral));
      tasks.push(requireNonNull(neutral.operand));
      tasks.push(requireNonNull(neutral.operator));
    }
  }

  /** The name as written, unless it could capture an outer variable or a free one. */
  private String unusedName(String written) {
    String stem = FreshNames.stem(written);
    int number = Math.max(1, inScopeByStem.merge(stem, 1, Integer::sum) - 1);
    String name = written;
    while (mayBeFree(name) || !inScope.add(name)) {
      name = FreshNames.numbered(stem, number++);
    }
    return name;
  }

  private boolean mayBeFree(String name) {
    return !run.globals.defines(name)
        && (whole.names().contains(name) || run.globals.mentions(name));
  }
}
