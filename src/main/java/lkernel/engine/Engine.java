package lkernel.engine;

import java.util.Map;
import java.util.Optional;
import lkernel.core.Closure;
import lkernel.core.Exp;
import lkernel.core.Order;
import lkernel.core.Value;
import lkernel.core.error.Result;
import lkernel.engine.code.Delayed;
import lkernel.engine.code.FlatClosure;
import lkernel.engine.code.Setup;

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
  private static final int STACK_DEPTH = 30_000;

  final int callsBeforeCompiling;
  final int stackDepth;
  private final Map<Closure, FlatClosure> adopted = new java.util.WeakHashMap<>();

  public Engine() {
    this(CALLS_BEFORE_COMPILING, STACK_DEPTH);
  }

  Engine(int callsBeforeCompiling, int stackDepth) {
    this.callsBeforeCompiling = callsBeforeCompiling;
    this.stackDepth = stackDepth;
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

  /** A closure of any origin, in the engine's form. */
  FlatClosure adopt(Closure closure) {
    return closure instanceof FlatClosure flat
        ? flat
        : adopted.computeIfAbsent(closure, key -> FlatClosure.of(key.lambda()));
  }
}
