package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Primitive;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.error.Abort;
import lkernel.core.error.Failure;
import lkernel.primitives.Faults;
import lkernel.semantics.Context;
import lkernel.terms.Rename;
import lkernel.terms.Renamed;
import lkernel.terms.Renamer;
import lkernel.terms.Renaming;
import lkernel.terms.Sharing;
import lkernel.terms.Substitution;

/**
 * The small-step rules: what each kind of redex becomes. {@link RedexFinder} says which is next.
 */
final class SmallStep {
  /** A step copies every form around its redex, and a view keeps them all. */
  private static final int WORK_PER_LEVEL = 8;

  private record Contraction(Step.Rule rule, Exp result, List<Rename> renames, String output) {
    Contraction(Step.Rule rule, Exp result) {
      this(rule, result, List.of(), "");
    }
  }

  private final Context context;
  private final Budget budget;

  SmallStep(Context context) {
    this.context = context;
    this.budget = context.budget();
  }

  /** Contracts the redex, and gives the whole new term. */
  Step take(Focus found) {
    budget.spend((long) WORK_PER_LEVEL * found.trail().size());
    try {
      List<Rename> renames = new ArrayList<>();
      Focus focus = clearOfDefinition(found, renames);
      Contraction contraction = contract(focus.redex());
      renames.addAll(contraction.renames());
      Exp term = put(contraction.result(), focus, renames);
      return new Step(
          contraction.rule(),
          found.spot(context.order()),
          focus.route(),
          List.copyOf(renames),
          contraction.output(),
          term);
    } catch (Abort abort) {
      throw explained(abort.failure(), found).abort();
    }
  }

  private Contraction contract(Exp redex) {
    if (redex instanceof Exp.VarRef variable) {
      return new Contraction(Step.Rule.LOOKUP, Exp.of(lookup(variable)));
    }
    if (redex instanceof Exp.App app) {
      return apply(
          app.operator() instanceof Exp.VarRef name ? lookup(name) : value(app.operator()),
          app.operands());
    }
    if (redex instanceof Exp.If conditional) {
      return new Contraction(
          Step.Rule.IF,
          value(conditional.test()).isTrue() ? conditional.then() : conditional.otherwise());
    }
    if (redex instanceof Exp.Cond cond) {
      return new Contraction(Step.Rule.COND, cond(cond.clauses()));
    }
    if (redex instanceof Exp.Let let) {
      int count = let.boundAtOnce();
      return substitute(
          Step.Rule.LET,
          let.binders().subList(0, count),
          let.children().subList(0, count),
          let.scope());
    }
    List<Exp> sequence = redex.children();
    return new Contraction(
        Step.Rule.BEGIN,
        Exp.sequence(sequence.subList(Math.min(1, sequence.size() - 1), sequence.size())));
  }

  private Contraction apply(Value operator, List<Exp> operands) {
    if (operator instanceof Closure closure) {
      Exp.Lambda lambda = closure.lambda();
      closure.checkArity(operands.size());
      budget.call(0);
      return substitute(Step.Rule.BETA, lambda.binders(), operands, lambda.body());
    }
    if (operator instanceof Primitive primitive) {
      budget.countPrimitives(1);
      StringBuilder output = new StringBuilder();
      Value result =
          primitive.apply(operands.stream().map(SmallStep::value).toList(), budget, output::append);
      return new Contraction(Step.Rule.PRIMITIVE, Exp.of(result), List.of(), output.toString());
    }
    throw Faults.notProcedure(operator);
  }

  private Contraction substitute(
      Step.Rule rule, List<String> variables, List<Exp> operands, Exp body) {
    Substitution.Applied applied = context.substitute(variables, context.delay(operands), body);
    return new Contraction(rule, applied.result(), applied.renames(), "");
  }

  /** A false test drops its clause; a true one, or else, leaves its body. */
  private static Exp cond(List<Exp.Clause> clauses) {
    Exp.Clause first = clauses.isEmpty() ? null : clauses.get(0);
    Exp test = first == null ? null : first.test();
    if (first == null || (test != null && !value(test).isTrue())) {
      return clauses.size() > 1
          ? Exp.Cond.of(clauses.subList(1, clauses.size()))
          : new Exp.Lit(Value.Constant.VOID);
    }
    return first.body().isEmpty() ? requireNonNull(test) : Exp.sequence(first.body());
  }

  private Value lookup(Exp.VarRef variable) {
    return Sharing.settle(context.globals().lookup(variable), budget);
  }

  private static Value value(Exp evaluated) {
    return requireNonNull(Exp.unshared(evaluated).asValue());
  }

  /** Puts the result in the redex's place, and in need order in every copy of that place. */
  private Exp put(Exp result, Focus focus, List<Rename> renames) {
    int level = focus.sharedLevel(context.order());
    if (level < 0) {
      return focus.plug(0, result);
    }
    Exp operand = focus.plug(level + 1, result);
    Value value = Exp.unshared(operand).asValue();
    for (int i = level;
        value != null && i >= 0 && focus.trail().get(i).form() instanceof Exp.Shared copy;
        i--) {
      copy.thunk().remember(value);
    }
    Exp.Shared copy = (Exp.Shared) focus.trail().get(level).form();
    Renamed updated = Sharing.update(focus.trail().get(0).form(), copy.thunk(), operand, budget);
    renames.addAll(updated.renames());
    return updated.term();
  }

  /** Under a λ, a definition's own free names must not be captured by the binders around it. */
  private Focus clearOfDefinition(Focus found, List<Rename> renames) {
    Exp head = found.redex() instanceof Exp.App app ? app.operator() : found.redex();
    if (!(head instanceof Exp.VarRef name) || context.globals().find(name) == null) {
      return found;
    }
    Focus focus = found;
    Exp definition = Exp.of(context.globals().lookup(name));
    for (int i = 0; i < focus.trail().size(); i++) {
      Exp form = focus.trail().get(i).form();
      if (form.binders().isEmpty()) {
        continue;
      }
      List<String> inScope =
          form.binders().subList(0, form.bindersOver(focus.trail().get(i).child()));
      List<String> capturing = inScope.stream().filter(definition.names()::contains).toList();
      if (context.renaming() == Renaming.NEVER) {
        capturing.forEach(context.effects()::captured);
      } else if (!capturing.isEmpty()) {
        Renamed renamed =
            Renamer.rename(
                form,
                capturing::contains,
                List.of(focus.trail().get(0).form(), definition),
                budget);
        renames.addAll(renamed.renames());
        focus = focus.through(i, renamed.term());
      }
    }
    return focus;
  }

  private static Failure explained(Failure failure, Focus focus) {
    Failure placed = failure.at(focus.redex() instanceof Exp.App app ? app.span() : null);
    boolean guarded =
        focus.trail().stream()
            .anyMatch(
                level ->
                    level.child() > 0
                        && level.form() instanceof Exp.App app
                        && Faults.looksLikeGuard(Exp.unshared(app.operator()).asValue()));
    return guarded ? Faults.underGuard(placed) : placed;
  }
}
