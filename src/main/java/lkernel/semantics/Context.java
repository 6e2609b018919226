package lkernel.semantics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Operand;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.store.Location;
import lkernel.core.store.Store;
import lkernel.core.value.Held;
import lkernel.core.value.Pair;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.primitives.Builtins;
import lkernel.primitives.EvaluatorServices;
import lkernel.primitives.Globals;
import lkernel.primitives.scheme.Continuations;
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
    Shortcuts shortcuts,
    Model model) {
  public Context(
      Calculus calculus,
      Order order,
      Renaming renaming,
      Globals globals,
      Budget budget,
      Effects effects) {
    this(calculus, order, renaming, globals, budget, effects, Shortcuts.NONE, Model.SUBSTITUTION);
  }

  public Context in(Order other) {
    return new Context(calculus, other, renaming, globals, budget, effects, shortcuts, model);
  }

  public Context in(Calculus other) {
    return new Context(other, order, renaming, globals, budget, effects, shortcuts, model);
  }

  public Context in(Model other) {
    return new Context(calculus, order, renaming, globals, budget, effects, shortcuts, other);
  }

  public Context with(Renaming other) {
    return new Context(calculus, order, other, globals, budget, effects, shortcuts, model);
  }

  public Context with(Globals others) {
    return new Context(calculus, order, renaming, others, budget, effects, shortcuts, model);
  }

  public Context with(Shortcuts others) {
    return new Context(calculus, order, renaming, globals, budget, effects, others, model);
  }

  private Context with(Effects others) {
    return new Context(calculus, order, renaming, globals, budget, others, shortcuts, model);
  }

  public Context printingTo(Consumer<String> output) {
    return with(effects.with(output, effects.onCapture(), log()));
  }

  /** The same with renaming off, to see what that would capture. */
  public Context capturingInto(Consumer<String> captured) {
    return with(Renaming.NEVER).with(effects.with(effects.output(), captured, log()));
  }

  /** The same for a view, which names locations and notes what happens to them. */
  public Context keepingLog() {
    return log().isKept()
        ? this
        : with(effects.with(effects.output(), effects.onCapture(), new StoreLog()));
  }

  public Store store() {
    return effects.store();
  }

  public StoreLog log() {
    return effects.log();
  }

  /** What primitives act on. They print to the given output. */
  public World world(Consumer<String> output) {
    return world(output, cell -> log().note(() -> log().contentOf(cell, this)));
  }

  public World world(Consumer<String> output, Consumer<Location<Value>> onChange) {
    return new World(
        output,
        store(),
        value -> ValueCopy.of(value, model.hasEnvironments(), budget),
        onChange,
        new EvaluatorServices(globals, budget, effects.defersCheck()));
  }

  /** A copy of a value for a view, which nothing that happens later changes. */
  public Value copyOf(Value value, UnaryOperator<Closure> closures) {
    return ValueCopy.of(value, closures, globals.mayChangePairs(), budget);
  }

  public Value copyOf(Value value, boolean asWritten) {
    return copyOf(value, closure -> new Closure(ValueCopy.body(closure, asWritten, budget)));
  }

  /** The term with its pairs as they are now, however they are changed before it is printed. */
  public Exp frozen(Exp term) {
    Exp copy = withPairsCopied(term);
    return log().isKept()
        ? Leaves.rewrite(copy, names -> names.contains(Primitive.MADE), this::withDataNamed, budget)
        : copy;
  }

  private Exp withPairsCopied(Exp term) {
    return globals.mayChangePairs() ? Leaves.withPairsCopied(term, budget) : term;
  }

  /** A continuation's name shows its data as it was when it was captured, which may be stale. */
  private Exp withDataNamed(Exp leaf) {
    if (leaf.asValue() instanceof Primitive made
        && made.code() instanceof Continuations.Jump jump
        && jump.shown() instanceof Exp around) {
      Primitive named = Continuations.naming(jump, withPairsCopied(around), log()::nameOf, budget);
      return named.name().equals(made.name()) ? leaf : new Exp.Lit(named);
    }
    return leaf;
  }

  /** The term as a view is to show it. */
  public Exp shown(Exp term) {
    return frozen(upToDate(term));
  }

  /** The value of a whole call that is shown as one step. */
  public Value passOver(Exp call, Consumer<String> output) {
    return Sharing.settle(
        shortcuts.evaluator().apply(call, printingTo(output).with(Shortcuts.NONE)), budget);
  }

  /** The value that a term is as it stands, or null if it takes evaluating. */
  public @Nullable Value valueOf(Exp term) {
    Exp exp = Exp.unshared(term);
    if (isUnknown(exp)) {
      return new Unreduced(exp);
    }
    Closure closure = shortcuts.namesAreValues() ? globals.steadyFunction(exp) : null;
    if (closure == null) {
      return exp.asValue();
    }
    Exp.Lambda lambda = (Exp.Lambda) upToDate(closure.lambda());
    // In need order the value may be kept in a thunk, and so outlive the definition of its name.
    return order == Order.NEED ? new Closure(lambda) : new Closure.Named(lambda, (Exp.VarRef) exp);
  }

  /**
   * The term as it stands now: forced operands are values, the user's definitions have replaced
   * redefinable primitives, and locations have their names.
   */
  public Exp upToDate(Exp exp) {
    Set<String> replaced = globals.replacedPrimitives();
    return log()
        .renamed(
            Leaves.rewrite(
                Sharing.settle(exp, budget),
                names -> names.containsAny(replaced),
                globals::resolve,
                budget),
            budget);
  }

  /**
   * {@code body ∘ {variables = arguments}}. A variable that the body assigns becomes a location
   * that holds its argument.
   */
  public Substitution.Applied substitute(List<String> variables, List<Exp> arguments, Exp body) {
    List<Exp> replacements = arguments;
    for (int i = 0; body.names().hasAssignment() && i < variables.size(); i++) {
      if (body.names().assigns(variables.get(i))) {
        replacements = replacements == arguments ? new ArrayList<>(arguments) : replacements;
        Exp argument = arguments.get(i);
        Held held = requireNonNullElse(argument.asValue(), new Operand.Term(argument));
        Variable variable = new Variable(variables.get(i), true, held, store());
        Exp.Loc location = log().place(variable, List.of(body, argument), budget);
        log().note(() -> Note.of("{} = {}", location.name(), frozen(argument)));
        replacements.set(i, location);
      }
    }
    return replace(variables, replacements, body);
  }

  private Substitution.Applied replace(List<String> variables, List<Exp> replacements, Exp body) {
    Substitution.Applied applied =
        Substitution.of(variables, replacements).applyTo(body, renaming, budget);
    applied.captured().forEach(effects.onCapture());
    return applied;
  }

  /**
   * Makes a letrec's variables locations. Those whose expressions are values, from the first on,
   * get them at once; the rest get a set! before the body.
   */
  public Substitution.Applied enter(Exp.Letrec letrec) {
    return log().entered(letrec, () -> locate(letrec));
  }

  private Substitution.Applied locate(Exp.Letrec letrec) {
    List<String> variables = letrec.binders();
    List<Exp> locations = new ArrayList<>();
    for (String name : variables) {
      Variable variable = new Variable(name, letrec.assigns(name), null, store());
      locations.add(log().place(variable, List.of(letrec), budget));
    }
    List<Exp> rest = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Exp init = letrec.children().get(i);
      if (rest.isEmpty() && globals.resolve(init).asValue() != null) {
        assign(
            locations.get(i),
            requireNonNull(replace(variables, locations, init).result().asValue()));
      } else {
        rest.add(new Exp.Assign(new Exp.VarRef(variables.get(i)), init));
      }
    }
    rest.addAll(letrec.body());
    return replace(variables, locations, Exp.sequence(rest));
  }

  /** Carries out a set!, whose target is a location or a global. */
  public void assign(Exp target, Value value) {
    store().assign(globals.target(target), value);
    log().note(() -> Note.of("{} = {}", target, shown(Exp.of(value))));
  }

  /**
   * What each parameter gets. The last one of a variadic lambda gets a list, which a lazy order has
   * yet to build.
   */
  public List<Exp> gather(Exp.Lambda lambda, List<Exp> arguments) {
    if (!lambda.heading().variadic()) {
      return arguments;
    }
    List<Exp> gathered = new ArrayList<>(arguments.subList(0, lambda.required()));
    List<Exp> rest = arguments.subList(lambda.required(), arguments.size());
    gathered.addAll(
        order == Order.APPLICATIVE || rest.isEmpty()
            ? List.of(
                new Exp.Lit(
                    Pair.list(
                        rest.stream().map(each -> requireNonNull(valueOf(each))).toList(),
                        Value.Constant.EMPTY)))
            : delay(List.of(Builtins.ALL.listOf(rest, false))));
    return gathered;
  }

  /** The operands as they are passed unevaluated. In need order, the copies of each are tied. */
  public List<Exp> delay(List<Exp> operands) {
    List<Exp> delayed = new ArrayList<>(operands);
    if (order == Order.NEED) {
      delayed.replaceAll(
          operand -> takesWork(operand) ? new Exp.Shared(new Thunk(store()), operand) : operand);
    }
    return delayed;
  }

  /**
   * Whether need order keeps the operand's value. It does not for what is as good as a value, such
   * as a function's name.
   */
  public boolean takesWork(Exp written) {
    Exp operand = globals.resolve(written);
    return !isUnknown(operand)
        && globals.steadyFunction(operand) == null
        && operand.asValue() == null
        && operand.thunk() == null;
  }

  /** Whether it is a free variable that stands for some value. */
  public boolean isUnknown(Exp exp) {
    return !globals.unknowns().isEmpty() && globals.unknowns().contains(Exp.nameOf(exp));
  }
}
