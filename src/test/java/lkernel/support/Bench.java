package lkernel.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import lkernel.core.budget.Budget;
import lkernel.core.chain.Env;
import lkernel.core.chain.EnvIndex;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.exp.Unreduced;
import lkernel.core.primitive.Level;
import lkernel.core.program.Calculus;
import lkernel.core.program.Form;
import lkernel.core.program.Order;
import lkernel.core.store.Store;
import lkernel.core.text.Source;
import lkernel.core.value.Value;
import lkernel.primitives.Builtins;
import lkernel.primitives.CalculusBuiltins;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.semantics.Effects;
import lkernel.syntax.Cursor;
import lkernel.syntax.Notation;
import lkernel.syntax.Printer;
import lkernel.syntax.Scope;
import lkernel.syntax.lambda.LambdaNotation;
import lkernel.syntax.scheme.SchemeNotation;
import lkernel.terms.Renaming;
import lkernel.terms.Sharing;

/** Runs the evaluators directly, on some definitions, and keeps what they print and count. */
public final class Bench {
  private final Calculus calculus;
  private final StringBuilder printed = new StringBuilder();
  private final Store store = new Store();
  private final Set<String> assignable = new HashSet<>();
  private long maxCalls = 100_000;
  private long maxDepth = 100_000;
  private Env chain = Env.Empty.ENV;
  private Budget budget = Budget.unlimited();

  public Bench(Calculus calculus, String definitions) {
    this.calculus = calculus;
    boolean scheme = calculus == Calculus.SCHEME;
    Notation notation = scheme ? SchemeNotation.INSTANCE : LambdaNotation.INSTANCE;
    Cursor cursor = new Cursor(new Source("prelude", definitions), budget);
    Scope scope =
        new Scope(
            Level.L3, scheme ? Builtins.ALL : CalculusBuiltins.ALL, name -> false, warning -> {});
    for (notation.skipBlank(cursor); cursor.peek() != Cursor.END; notation.skipBlank(cursor)) {
      Form.Define definition = (Form.Define) notation.forms(cursor, scope).get(0);
      define(definition.name(), Unreduced.of(definition.exp()));
    }
  }

  /** Reads an expression, and notes the globals that it assigns. */
  public Exp parse(String text) {
    return SchemeNotation.INSTANCE.expression(
        new Cursor(new Source("test", text), budget),
        new Scope(Level.SCHEME, Builtins.ALL, name -> false, warning -> {})
            .tellingAssignments(assignable::add));
  }

  public void limit(long calls, long depth) {
    maxCalls = calls;
    maxDepth = depth;
  }

  public void define(String name, Value value) {
    chain = chain.extend(name, value);
  }

  /** The context for a new run. */
  public Context context(Order order) {
    return context(order, Renaming.NEEDED);
  }

  public Context context(Order order, Renaming renaming) {
    printed.setLength(0);
    budget = new Budget(new AtomicBoolean(), maxCalls, maxDepth);
    return new Context(
        calculus,
        order,
        renaming,
        new Globals(chain, new EnvIndex(), assignable),
        budget,
        new Effects(store, printed::append, name -> {}));
  }

  /** What the last run printed. */
  public String printed() {
    return printed.toString();
  }

  /** The calls and primitive applications of the last run. */
  public List<Long> counts() {
    return List.of(budget.calls(), budget.primitives());
  }

  private static void assertSameSubject(Object got, Object wanted, String program) {
    if (wanted instanceof Value value && got instanceof Value other) {
      assertThat(
              Parsed.equivalent(
                  Sharing.settle(Exp.of(other), Budget.unlimited()),
                  Sharing.settle(Exp.of(value), Budget.unlimited())))
          .as(program)
          .isTrue();
    } else if (wanted instanceof Exp exp && got instanceof Exp other) {
      assertThat(Parsed.equivalent(other, exp)).as(program).isTrue();
    } else {
      assertThat(got).as(program).isEqualTo(wanted);
    }
  }

  /** Checks that two runs ended in the same term up to renaming, or in the same error. */
  public void assertSameEnding(Result<Value> actual, Result<Value> expected, String program) {
    if (expected instanceof Result.Failed<Value> failed) {
      assertThat(actual)
          .as(program)
          .isInstanceOfSatisfying(
              Result.Failed.class,
              other -> {
                assertThat(other.failure().kind()).as(program).isEqualTo(failed.failure().kind());
                assertThat(other.failure().template())
                    .as(program)
                    .isEqualTo(failed.failure().template());
                assertThat(other.failure().hints()).as(program).isEqualTo(failed.failure().hints());
                assertThat(other.failure().subjects())
                    .as(program)
                    .zipSatisfy(
                        failed.failure().subjects(),
                        (got, wanted) -> assertSameSubject(got, wanted, program));
              });
      return;
    }
    Exp got = Sharing.settle(Exp.of(actual.orThrow()), Budget.unlimited());
    Exp wanted = Sharing.settle(Exp.of(expected.orThrow()), Budget.unlimited());
    Printer printer =
        (calculus == Calculus.SCHEME ? SchemeNotation.INSTANCE : LambdaNotation.INSTANCE)
            .printer(Budget.unlimited());
    assertThat(Parsed.equivalent(got, wanted))
        .as(() -> program + "\ngave " + printer.text(got) + "\nnot  " + printer.text(wanted))
        .isTrue();
    assertThat(actual.orThrow() instanceof Unreduced)
        .as(program)
        .isEqualTo(expected.orThrow() instanceof Unreduced);
  }
}
