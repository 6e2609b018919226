package lkernel.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Thunk;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.store.Store;
import lkernel.primitives.Globals;
import lkernel.terms.Leaves;
import lkernel.terms.Renaming;
import lkernel.terms.Sharing;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** Everything that an evaluation depends on besides its expression. */
public record Context(
    Calculus calculus,
    Order order,
    Renaming renaming,
    Globals globals,
    Budget budget,
    Effects effects,
    Shortcuts shortcuts) {
  public Context(
      Calculus calculus,
      Order order,
      Renaming renaming,
      Globals globals,
      Budget budget,
      Effects effects) {
    this(calculus, order, renaming, globals, budget, effects, Shortcuts.NONE);
  }

  public Context with(Shortcuts others) {
    return new Context(calculus, order, renaming, globals, budget, effects, others);
  }

  /** The value of a whole call that is shown as one step. */
  public Value passOver(Exp call, Consumer<String> output) {
    return Sharing.settle(
        shortcuts.evaluator().apply(call, printingTo(output).with(Shortcuts.NONE)), budget);
  }

  /** The value that a term is as it stands, or null if it takes evaluating. */
  public @Nullable Value valueOf(Exp term) {
    Exp exp = Exp.unshared(term);
    if (shortcuts.namesAreValues()
        && exp instanceof Exp.VarRef name
        && globals.find(name) instanceof Closure closure) {
      Exp.Lambda lambda = (Exp.Lambda) upToDate(closure.lambda());
      // In need order the value may be kept in a thunk, and so outlive the definition of its name.
      return order == Order.NEED ? new Closure(lambda) : new Closure.Named(lambda, name);
    }
    return exp.asValue();
  }

  public Store store() {
    return effects.store();
  }

  public Context in(Order other) {
    return new Context(calculus, other, renaming, globals, budget, effects, shortcuts);
  }

  public Context in(Calculus other) {
    return new Context(other, order, renaming, globals, budget, effects, shortcuts);
  }

  public Context with(Renaming other) {
    return new Context(calculus, order, other, globals, budget, effects, shortcuts);
  }

  public Context with(Globals others) {
    return new Context(calculus, order, renaming, others, budget, effects, shortcuts);
  }

  public Context printingTo(Consumer<String> output) {
    return new Context(
        calculus,
        order,
        renaming,
        globals,
        budget,
        new Effects(store(), output, effects.onCapture()),
        shortcuts);
  }

  /** The same with renaming off, to see what that would capture. */
  public Context capturingInto(Consumer<String> captured) {
    return new Context(
        calculus,
        order,
        Renaming.NEVER,
        globals,
        budget,
        new Effects(store(), effects.output(), captured),
        shortcuts);
  }

  /**
   * The term as it stands now: forced operands are values, and the user's definitions have replaced
   * late primitives.
   */
  public Exp upToDate(Exp exp) {
    return Leaves.rewrite(
        Sharing.settle(exp, budget), globals.replacedPrimitives(), globals::resolve, budget);
  }

  /** {@code body ∘ {variables = arguments}}. */
  public Substitution.Applied substitute(List<String> variables, List<Exp> arguments, Exp body) {
    Substitution.Applied applied =
        Substitution.of(variables, arguments).applyTo(body, renaming, budget);
    applied.captured().forEach(effects::captured);
    return applied;
  }

  /** The operands as they are passed unevaluated. In need order, the copies of each are tied. */
  public List<Exp> delay(List<Exp> operands) {
    List<Exp> delayed = new ArrayList<>(operands);
    if (order == Order.NEED) {
      delayed.replaceAll(
          operand ->
              takesWork(globals.resolve(operand))
                  ? new Exp.Shared(new Thunk(store()), operand)
                  : operand);
    }
    return delayed;
  }

  private boolean takesWork(Exp operand) {
    if (operand instanceof Exp.VarRef variable) {
      return !(globals.find(variable) instanceof Closure);
    }
    return operand.asValue() == null && !(operand instanceof Exp.Shared);
  }
}
