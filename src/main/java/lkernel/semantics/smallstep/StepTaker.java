package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Value;
import lkernel.primitives.CallErrors;
import lkernel.primitives.scheme.Exceptions;
import lkernel.semantics.Context;
import lkernel.terms.Rename;
import lkernel.terms.Renamed;
import lkernel.terms.Renamer;
import lkernel.terms.Renaming;
import lkernel.terms.Sharing;
import lkernel.terms.analysis.Spot;
import org.jspecify.annotations.Nullable;

/**
 * Takes one step in a whole term: contracts a redex by {@link SmallStep}, and puts the result in
 * its place.
 */
final class StepTaker {
  /** A step copies every form around its redex, and a view keeps them all. */
  private static final int WORK_PER_LEVEL = 8;

  private final Context context;
  private final Budget budget;

  StepTaker(Context context) {
    this.context = context;
    this.budget = context.budget();
  }

  /** Contracts the redex, and gives the whole new term. */
  Step take(Focus found) {
    budget.spend((long) WORK_PER_LEVEL * found.trail().size());
    try {
      long assignments = context.store().assignments();
      List<Rename> renames = new ArrayList<>();
      Focus focus = clearOfDefinition(found, renames);
      Contraction contraction = contract(focus);
      renames.addAll(contraction.renames());
      Exp term = put(contraction.result(), requireNonNullElse(contraction.into(), focus), renames);
      String label =
          focus.redex() instanceof Exp.Sugar sugar ? sugar.keyword() : contraction.rule().label();
      Spot spot = found.spot(context.order());
      Step.Stored stored = stored(term, assignments);
      return new Step(
          contraction.rule(),
          label,
          spot,
          focus.route(),
          renames,
          contraction.output(),
          term,
          stored);
    } catch (Failure failure) {
      throw explained(failure, found);
    }
  }

  /** A failure that the program handles is a jump. */
  private Contraction contract(Focus focus) {
    SmallStep rules = new SmallStep(context, focus);
    try {
      return focus.redex().accept(rules);
    } catch (Failure failure) {
      return rules.after(
          Exceptions.handle(placed(failure, focus), focus, context.world(text -> {}), budget));
    }
  }

  private static Failure placed(Failure failure, Focus focus) {
    return failure.at(focus.redex().operator() == null ? null : focus.redex().span());
  }

  /** Puts the result in the redex's place, and in need order in every copy of that place. */
  private Exp put(Exp result, Focus focus, List<Rename> renames) {
    int level = focus.sharedLevel(context.order());
    if (level < 0) {
      return focus.plug(0, result);
    }
    Exp operand = focus.plug(level + 1, result);
    Value value = context.valueOf(operand);
    for (int i = level;
        value != null && i >= 0 && focus.trail().get(i).form() instanceof Exp.Shared copy;
        i--) {
      context.store().write(copy.thunk(), value);
    }
    Exp.Shared copy = (Exp.Shared) focus.trail().get(level).form();
    Renamed updated = Sharing.update(focus.trail().get(0).form(), copy.thunk(), operand, budget);
    renames.addAll(updated.renames());
    return updated.term();
  }

  /** Under a λ, a definition's own free names must not be captured by the binders around it. */
  private Focus clearOfDefinition(Focus found, List<Rename> renames) {
    Value defined =
        context.globals().find(requireNonNullElse(found.redex().operator(), found.redex()));
    if (defined == null) {
      return found;
    }
    Focus focus = found;
    Exp definition = Exp.of(defined);
    for (int i = 0; i < focus.trail().size(); i++) {
      Exp form = focus.trail().get(i).form();
      if (form.binders().isEmpty()) {
        continue;
      }
      List<String> inScope =
          form.binders().subList(0, form.bindersOver(focus.trail().get(i).child()));
      List<String> capturing = inScope.stream().filter(definition.names()::contains).toList();
      if (context.renaming() == Renaming.NEVER) {
        capturing.forEach(context.effects().onCapture());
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

  /** Takes the whole call that the redex starts as one step, if it is one that is passed over. */
  @Nullable Step passOver(Focus found) {
    Exp operator = found.redex().operator();
    if (operator == null) {
      return null;
    }
    Value named = context.globals().find(operator);
    Value callee = named != null ? named : context.valueOf(operator);
    String name =
        callee instanceof Closure closure
            ? context.shortcuts().passesOver(operator, closure.lambda())
            : null;
    // A plain run would mistake a variable that is bound around the call for a definition.

    if (name == null
        || found.trail().stream()
            .flatMap(level -> level.form().binders().stream())
            .anyMatch(context.globals()::mentions)) {
      return null;
    }
    Focus call = context.calculus().getsStuck() ? found.withAllOperands() : found;
    long assignments = context.store().assignments();
    StringBuilder output = new StringBuilder();
    List<Rename> renames = new ArrayList<>();
    Exp term =
        context.upToDate(
            put(Exp.of(context.passOver(call.redex(), output::append)), call, renames));
    Spot spot = call.spot(context.order());
    Step.Stored stored = stored(term, assignments);
    return new Step(
        Step.Rule.OVER, name, spot, call.route(), renames, output.toString(), term, stored);
  }

  private Step.Stored stored(Exp term, long assignmentsBefore) {
    Exp shown = context.frozen(term);
    return new Step.Stored(
        context.log().takeNotes(),
        shown.names().hasLocations() ? context.log().live(shown, context) : List.of(),
        assignmentsBefore != context.store().assignments());
  }

  private static Failure explained(Failure failure, Focus focus) {
    return focus.operators(Primitive.Trait.LOOKS_LIKE_GUARD).isEmpty()
        ? placed(failure, focus)
        : CallErrors.underGuard(placed(failure, focus));
  }
}
