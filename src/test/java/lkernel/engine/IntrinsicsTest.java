package lkernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.data.Range;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.primitive.World;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.engine.intrinsic.Intrinsic;
import lkernel.engine.intrinsic.Intrinsics;
import lkernel.primitives.Builtins;
import lkernel.semantics.bigstep.BigStep;
import lkernel.support.Bench;
import lkernel.syntax.scheme.SchemeNotation;
import org.junit.jupiter.api.Test;

/** Holds each intrinsic to its primitive, wherever it gives an answer. */
class IntrinsicsTest {
  private static final String NUMBERS =
      "0 1 -1 2 -7 12 3037000500 -4294967296 4611686018427387903 4611686018427387904 -4611686018427387904 -4611686018427387905 9223372036854775807 -9223372036854775808 9223372036854775808 1/2 0.0 -0.0 2.5 -3.0 +inf.0 +nan.0";
  private static final String LISTS =
      "#f #t 'a 'b \"s\" '() '(1) '(1 . 2) '((1 2) 3 4) '(1 2 3 . 4) '(b a 2.5 1) '((a . 1) (1 2) (b)) '((b) . a) '((b) a)";

  /** 0 and -1 have one hash code. */
  private static final String DATA =
      "(vector 1 2) #(1 2) (box 1) (hash 0 1 -1 2 'a 3 \"s\" 4) (hasheq \"s\" 1 2.5 2) (make-hash '((0 . 1) (-1 . 2)))"
          + " (in-range 2) (in-range 1 0 -1) (in-range 0.5 2) (in-range 9223372036854775807 0) (in-vector (vector 'a))"
          + " car (lambda (x) x) mcons (mcons 1 2) (#%posn 1 2) #%posn ((#%variant 't 'a '(x) '()) 1)";

  private final Bench bench = new Bench(Calculus.SCHEME, "");
  private final Set<String> answered = new HashSet<>();

  private List<Value> values(String expressions) {
    return Pair.items(
        BigStep.evaluate(
                bench.parse("(list " + expressions + ")"), bench.context(Order.APPLICATIVE))
            .orThrow());
  }

  @Test
  void eachAgreesWithItsPrimitive() {
    Set<String> names = new TreeSet<>(List.of("mcons", "mpair?", "mcdr", "set-mcar!", "#%posn"));
    List.of(Intrinsics.UNARY, Intrinsics.BINARY, Intrinsics.LONGER)
        .forEach(table -> names.addAll(table.keySet()));
    List<Value> all = values(NUMBERS + " " + LISTS + " " + DATA);
    List<Value> few = values("0 1 2 -1 2.5 4611686018427387904 'a '(1) mcons");
    for (String name : names) {
      for (Value a : all) {
        assertAgrees(name, a);
        all.forEach(b -> assertAgrees(name, a, b));
        for (Value b : few) {
          few.forEach(c -> assertAgrees(name, a, b, c));
          few.forEach(d -> assertAgrees(name, a, b, few.get(6), d));
        }
      }
    }
    assertAgrees("#%at-most", values("'f 1 1 '(1)").toArray(new Value[0]));
    names.remove("mcons");
    assertThat(answered).containsAll(names);
  }

  private void assertAgrees(String name, Value... arguments) {
    Primitive primitive = Builtins.ALL.primitive(name, Level.SCHEME);
    Intrinsic intrinsic = Intrinsic.of(primitive, arguments.length);
    if (intrinsic == null) {
      return;
    }
    World world = bench.context(Order.APPLICATIVE).world(text -> {});
    String quick =
        outcome(
            () ->
                intrinsic.apply(
                    Arrays.copyOf(arguments, arguments.length, Object[].class), world.store()),
            arguments,
            world);
    if (quick != null) {
      answered.add(name);
      assertThat(
              outcome(
                  () -> primitive.apply(List.of(arguments), Budget.unlimited(), world),
                  arguments,
                  world))
          .as("%s %s", name, List.of(arguments))
          .isEqualTo(quick);
    }
  }

  /** The result, and the first argument as the call leaves it. Null if there is no result. */
  private static String outcome(Supplier<Object> call, Value[] arguments, World world) {
    return world
        .store()
        .withoutEffect(
            () -> {
              Value result = (Value) call.get();
              if (result == null) {
                return null;
              }
              Value shown = result instanceof Range range ? Pair.list(range.parts()) : result;
              return SchemeNotation.INSTANCE
                  .printer(Budget.unlimited())
                  .text(new Pair(shown, arguments[0]));
            });
  }
}
