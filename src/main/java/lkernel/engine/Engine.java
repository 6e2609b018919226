package lkernel.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import lkernel.core.budget.Budget;
import lkernel.core.error.Result;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Exp;
import lkernel.core.primitive.World;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.Entry;
import lkernel.engine.code.EntryPoint;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Setup;
import lkernel.engine.translator.Translator;
import lkernel.primitives.Globals;
import org.jspecify.annotations.Nullable;

/**
 * Runs terms that have been translated to code over slots. An interpreter runs that code in every
 * order; a procedure that gets hot in applicative order is compiled on to JVM bytecode.
 */
public final class Engine {
  /** Compiling takes about as long as interpreting this many calls. */
  private static final int CALLS_BEFORE_COMPILING = 2_000;

  /**
   * So many calls nest on the JVM's stack; deeper ones move to the heap, which costs the collector
   * less.
   */
  private static final int STACK_DEPTH = 100_000;

  /** Each compiled unit is a class, and the JVM has limited room for classes. */
  private static final int MOST_UNITS = 256;

  private static final AtomicLong RUNS = new AtomicLong();

  final int callsBeforeCompiling;
  final int stackDepth;
  private final Map<Closure, FlatClosure> adopted = new WeakHashMap<>();

  /**
   * Bytecode holds the values of globals, so it is kept here, and goes when the engine does. The
   * least recently used comes first.
   */
  private final Map<EntryPoint, Unit> units = new LinkedHashMap<>(MOST_UNITS, 1, true);

  public Engine() {
    this(CALLS_BEFORE_COMPILING, STACK_DEPTH);
  }

  Engine(int callsBeforeCompiling, int stackDepth) {
    this.callsBeforeCompiling = callsBeforeCompiling;
    this.stackDepth = stackDepth;
  }

  public static Setup setup(
      Calculus calculus,
      Order order,
      Globals globals,
      Budget budget,
      World world,
      boolean keepsFrames) {
    return new Setup(
        calculus,
        order,
        globals,
        budget,
        world,
        keepsFrames,
        Translator::translate,
        RUNS.incrementAndGet());
  }

  /**
   * The value of an expression, or the error that absorbs it. It is empty if the answer takes the
   * terms themselves: for a term that gets stuck, and for innermost reduction under a λ.
   */
  public Optional<Result<Value>> evaluate(Exp exp, Setup setup) {
    if (setup.calculus().normalises() && setup.order() == Order.APPLICATIVE) {
      return Optional.empty();
    }
    Run run = new Run(this, setup);
    Delayed whole = Delayed.of(exp, null);
    try {
      return Optional.of(
          Result.attempt(
              () ->
                  setup.calculus().normalises()
                      ? new Normaliser(run, exp).normalise(whole)
                      : (Value) new Interpreter(run).force(whole)));
    } catch (Stuck stuck) {
      return Optional.empty();
    } finally {
      run.finish();
    }
  }

  /**
   * The bytecode from a point on. Null if what it had is out of date: it must then get hot again.
   */
  @Nullable Unit unitFor(EntryPoint point, Setup setup) {
    Unit unit = units.get(point);
    if (unit == null) {
      unit =
          ProcedureCompiler.AVAILABLE
              .map(compiler -> compiler.compile(point, setup, closure -> adopt(closure, setup)))
              .orElse(new Unit(Entry.UNCOMPILABLE, setup.variant(), List.of()));
      units.put(point, unit);
      if (units.size() > MOST_UNITS) {
        units.remove(units.keySet().iterator().next());
      }
    } else if (!unit.fits(setup)) {
      units.remove(point);
      return null;
    }
    return unit;
  }

  /** A closure of any origin, in the engine's form. */
  FlatClosure adopt(Closure closure, Setup setup) {
    return closure instanceof FlatClosure flat && !(setup.keepsFrames() && flat.lacksFrames())
        ? flat
        : adopted.computeIfAbsent(closure, FlatClosure::adopted);
  }
}
