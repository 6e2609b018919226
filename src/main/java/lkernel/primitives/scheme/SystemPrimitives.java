package lkernel.primitives.scheme;

import java.util.function.DoubleUnaryOperator;
import lkernel.core.exp.Closure;
import lkernel.core.number.SplitMix;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Primitive;
import lkernel.core.store.Store;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.Numbers;
import lkernel.primitives.procedures.PrimitiveTable;
import lkernel.syntax.scheme.print.SchemePrinter;

/** Chance, fresh names, the clock, and the last kinds of numbers. */
final class SystemPrimitives {
  private SystemPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        "(random [from] [bound])",
        "A number from 0, or from the first of two, up to but not including the bound, or 1. %seed chooses the series.",
        SystemPrimitives::random);
    table.add(
        "(random-seed n)",
        "Starts the series of that number.",
        args -> {
          args.store().seed(args.position(0));
          return Value.Constant.VOID;
        });
    table.add(
        "(gensym [stem])",
        "A symbol that no other call gives.",
        args ->
            new Value.Symbol(
                (args.count() == 0 ? "g" : new SchemePrinter(args.budget()).displayed(args.get(0)))
                    + (1000 + args.store().advance("gensym", 1))));
    table.add(
        "(current-inexact-milliseconds)",
        "The milliseconds since 1970.",
        args -> new Num.Real((double) System.currentTimeMillis()));
    table.add(
        "(current-milliseconds)",
        "The same, as an integer.",
        args -> Num.Int.of(System.currentTimeMillis()));
    table.add(
        "(#%microseconds)",
        "A clock for differences.", args -> Num.Int.of(System.nanoTime() / 1000));
    table.add(
        "(#%count name n)",
        "Adds to the counter of that name, and gives the sum.",
        args ->
            Num.Int.of(
                args.store()
                    .advance(args.string(0), args.get(1, Num.Int.class, "an integer").value())));
    String[] changing =
        "#%count random random-seed gensym current-inexact-milliseconds current-milliseconds #%microseconds"
            .split(" ", -1);
    table.declare(Primitive.Trait.WRITES_STORE, changing);
    table.declare(Primitive.Trait.OBSERVABLE, changing);
    addNumbers(table);
  }

  private static void addNumbers(PrimitiveTable table) {
    table.add(
        "(#%at-most name required optional more)",
        "Fails if a procedure has been given too many arguments.",
        args -> {
          int required = (int) args.position(1);
          new Arity(required, required + (int) args.position(2))
              .check(((Value.Symbol) args.get(0)).name(), required + args.items(3).size());
          return Value.Constant.VOID;
        });
    table.alias("number?", "real?", "complex?");
    table.addTest(
        "rational?",
        "a number that is finite",
        value -> value instanceof Num number && Numbers.isFinite(number));
    table.addTest("exact-integer?", "an exact integer", SystemPrimitives::isExactInteger);
    table.addTest(
        "natural?",
        "one of 0, 1, 2, …",
        value -> isExactInteger(value) && Numbers.sign((Num) value) >= 0);
    table.alias("natural?", "exact-nonnegative-integer?");
    table.addTest(
        "exact-positive-integer?",
        "one of 1, 2, 3, …",
        value -> isExactInteger(value) && Numbers.sign((Num) value) > 0);
    table.add("(asin x)", "The angle whose sine is x.", args -> angle(args, Math::asin, 0));
    table.add("(acos x)", "The angle whose cosine is x.", args -> angle(args, Math::acos, 1));
    table.add(
        "(procedure-arity-includes? f n)",
        "Whether f takes n arguments.",
        args -> Value.Bool.of(arity(args).accepts((int) Math.min(args.position(1), Arity.ANY))));
  }

  private static boolean isExactInteger(Value value) {
    return value instanceof Num.Int || value instanceof Num.Big;
  }

  private static Arity arity(Arguments args) {
    return args.get(0) instanceof Closure closure
        ? closure.arity()
        : args.get(0, Primitive.class, "a procedure").arity();
  }

  private static Value angle(Arguments args, DoubleUnaryOperator function, int atZero) {
    double x = args.number(0).toDouble();
    if (Math.abs(x) > 1) {
      throw args.wrong(0, "a number from -1 to 1, since this kernel has no complex numbers");
    }
    return args.get(0).equals(Num.Int.of(atZero))
        ? Num.Int.of(0)
        : new Num.Real(function.applyAsDouble(x));
  }

  /** As in MIT Scheme, an inexact bound gives an inexact number. */
  private static Value random(Arguments args) {
    long bits = SplitMix.mixed(args.store().advance(Store.RANDOM, SplitMix.STEP)) >>> 1;
    double fraction = (double) (bits >>> 10) / (double) (1L << 53);
    if (args.count() == 0 || (args.count() == 1 && args.get(0) instanceof Num.Real)) {
      return new Num.Real(fraction * (args.count() == 0 ? 1 : args.number(0).toDouble()));
    }
    long from = args.count() == 2 ? args.get(0, Num.Int.class, "an integer").value() : 0;
    long range =
        args.get(args.count() - 1, Num.Int.class, "an integer of at most 63 bits").value() - from;
    if (range <= 0) {
      throw args.wrong(args.count() - 1, "a number above " + from);
    }
    return Num.Int.of(from + bits % range);
  }
}
