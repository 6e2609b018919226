package lkernel.primitives.procedures;

import static lkernel.core.primitive.Level.L1;
import static lkernel.core.primitive.Level.L3;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.number.BigIntegers;
import lkernel.core.primitive.Level;
import lkernel.core.value.Num;
import lkernel.core.value.Value;

/** The four operations, the comparisons, and the primitives on integers. */
final class ArithmeticPrimitives {
  private ArithmeticPrimitives() {}

  private interface Operation {
    Num apply(Num a, Num b, Budget budget);
  }

  static void addTo(PrimitiveTable table) {
    table.add(L1, "(+ x …)", "The sum.", args -> fold(args, Numbers.ZERO, Numbers::add));
    table.add(
        L1,
        "(- x y …)",
        "Subtracts the others from x; alone, negates x.",
        args ->
            fold(args, Numbers.ZERO, (a, b, budget) -> Numbers.add(a, Numbers.negate(b), budget)));
    table.add(L1, "(* x …)", "The product.", args -> fold(args, Numbers.ONE, Numbers::multiply));
    table.add(
        L1,
        "(/ x y …)",
        "Divides x by the others, exactly if all are exact; alone, inverts x.",
        args -> fold(args, Numbers.ONE, Numbers::divide));
    addComparison(table, L1, "<", "less than", order -> order < 0);
    addComparison(table, L1, ">", "greater than", order -> order > 0);
    addComparison(table, L1, "=", "equal to", order -> order == 0);
    addComparison(table, L3, "<=", "at most", order -> order <= 0);
    addComparison(table, L3, ">=", "at least", order -> order >= 0);
    table.add(
        "(zero? x)",
        "Whether the number is zero.",
        args -> Value.Bool.of(Numbers.sign(args.number(0)) == 0 && !Numbers.isNan(args.number(0))));
    table.add(
        "(even? n)",
        "Whether the integer is even.",
        args -> Value.Bool.of(!whole(args, 0).testBit(0)));
    table.add(
        "(odd? n)",
        "Whether the integer is odd.",
        args -> Value.Bool.of(whole(args, 0).testBit(0)));
    table.add("(abs x)", "The absolute value.", args -> abs(args.number(0)));
    table.add("(min x y …)", "The smallest; inexact if any is.", args -> extreme(args, -1));
    table.add("(max x y …)", "The largest; inexact if any is.", args -> extreme(args, 1));
    table.add(
        "(quotient n m)",
        "Divides integers, and drops the fraction.",
        ArithmeticPrimitives::quotient);
    table.add(
        "(remainder n m)",
        "What quotient leaves over; it has the sign of n.",
        args -> remainder(args, false));
    table.add(
        "(modulo n m)", "The remainder that has the sign of m.", args -> remainder(args, true));
    table.add("(gcd n …)", "The greatest common divisor.", ArithmeticPrimitives::gcd);
  }

  static void addSchemesTo(PrimitiveTable table) {
    table.add(
        "(add1 x)", "x + 1.", args -> Numbers.add(args.number(0), Numbers.ONE, args.budget()));
    table.add(
        "(sub1 x)",
        "x - 1.",
        args -> Numbers.add(args.number(0), Numbers.negate(Numbers.ONE), args.budget()));
    for (String name : List.of("sqr", "square")) {
      table.add(
          "(" + name + " x)",
          "x times x.",
          args -> Numbers.multiply(args.number(0), args.number(0), args.budget()));
    }
    table.add(
        "(positive? x)",
        "Whether the number is above zero.",
        args -> Value.Bool.of(Numbers.sign(args.number(0)) > 0));
    table.add(
        "(negative? x)",
        "Whether the number is below zero.",
        args -> Value.Bool.of(Numbers.sign(args.number(0)) < 0));
    table.addTest(
        "integer?",
        "a whole number, exact or not",
        value -> value instanceof Num number && Numbers.isInteger(number));
    table.add(
        "(exact? x)",
        "Whether the number is exact.",
        args -> Value.Bool.of(!(args.number(0) instanceof Num.Real)));
    table.add(
        "(inexact? x)",
        "Whether the number is a double.",
        args -> Value.Bool.of(args.number(0) instanceof Num.Real));
    table.add("(inexact->exact x)", "The exact number that x equals.", args -> exact(args, 0));
    table.add(
        "(numerator x)",
        "The numerator, in lowest terms.",
        args ->
            Numbers.isInteger(args.number(0))
                ? args.number(0)
                : asExactAs(args, Num.of(Numbers.numerator(exact(args, 0)))));
    table.add(
        "(denominator x)",
        "The denominator, in lowest terms.",
        args -> asExactAs(args, Num.of(Numbers.denominator(exact(args, 0)))));
    table.add("(lcm n …)", "The least common multiple.", ArithmeticPrimitives::lcm);
  }

  private static Num exact(Arguments args, int index) {
    if (!Numbers.isFinite(args.number(index))) {
      throw args.wrong(index, "a finite number");
    }
    return Numbers.exact(args.number(index));
  }

  private static Num asExactAs(Arguments args, Num exact) {
    return args.values().stream().anyMatch(Num.Real.class::isInstance)
        ? Numbers.inexact(exact)
        : exact;
  }

  private static Num lcm(Arguments args) {
    Num multiple = Numbers.ONE;
    for (int i = 0; i < args.count(); i++) {
      Num next = abs(exact(args, i));
      Num common =
          gcd(
              new Arguments(
                  args.primitive(), List.of(multiple, next), args.budget(), args.world()));
      multiple =
          i == 0 || Numbers.sign(next) == 0
              ? next
              : Numbers.multiply(
                  multiple, Numbers.divide(next, common, args.budget()), args.budget());
    }
    return asExactAs(args, multiple);
  }

  /** Combines from the left. With one argument, the identity comes first, as in 0 - x. */
  private static Num fold(Arguments args, Num identity, Operation operation) {
    List<Num> numbers = args.numbers();
    int first = numbers.size() < 2 ? 0 : 1;
    Num result = first == 0 ? identity : numbers.get(0);
    for (int i = first; i < numbers.size(); i++) {
      args.budget().poll();
      result = operation.apply(result, numbers.get(i), args.budget());
    }
    return result;
  }

  private static void addComparison(
      PrimitiveTable table, Level level, String name, String relation, IntPredicate holds) {
    table.add(
        level,
        "(" + name + " x y …)",
        "Whether each number is " + relation + " the next.",
        args -> {
          List<Num> numbers = name.equals("=") ? comparable(args) : args.numbers();
          for (int i = 1; i < numbers.size(); i++) {
            Num a = numbers.get(i - 1);
            Num b = numbers.get(i);
            if (Numbers.isNan(a)
                || Numbers.isNan(b)
                || !holds.test(Numbers.compare(a, b, args.budget()))) {
              return Value.Bool.FALSE;
            }
          }
          return Value.Bool.TRUE;
        });
  }

  /** The course's interpreter lets = compare booleans and strings too, so students write that. */
  private static List<Num> comparable(Arguments args) {
    try {
      return args.numbers();
    } catch (Failure wrongType) {
      throw wrongType.hint(
          "= compares only numbers, though the course's interpreter lets it compare booleans and strings. Use eq?, string=? or equal?.");
    }
  }

  private static Num abs(Num n) {
    if (n instanceof Num.Real real) {
      return new Num.Real(Math.abs(real.value()));
    }
    return Numbers.sign(n) < 0 ? Numbers.negate(n) : n;
  }

  private static Num extreme(Arguments args, int direction) {
    Num best = args.number(0);
    for (Num next : args.numbers()) {
      if (Numbers.eitherInexact(best, next)) {
        double a = best.toDouble();
        double b = next.toDouble();
        best = new Num.Real(Double.isNaN(a) || (direction > 0 ? a > b : a < b) ? a : b);
      } else if (Numbers.compare(next, best, args.budget()) * direction > 0) {
        best = next;
      }
    }
    return best;
  }

  /** An integer argument; beside an inexact one it is first rounded to a double. */
  private static BigInteger whole(Arguments args, int index) {
    Num integer = args.integer(index);
    boolean rounds =
        (args.get(0) instanceof Num.Real || args.get(args.count() - 1) instanceof Num.Real)
            && Double.isFinite(integer.toDouble());
    return Numbers.numerator(Numbers.exact(rounds ? Numbers.inexact(integer) : integer));
  }

  private static BigInteger exactQuotient(Arguments args) {
    BigInteger dividend = whole(args, 0);
    BigInteger divisor = whole(args, 1);
    if (divisor.signum() == 0) {
      throw args.divisionByZero();
    }
    return Numbers.quotient(dividend, divisor, args.budget());
  }

  private static boolean givesInexact(Arguments args) {
    return Numbers.eitherInexact(args.number(0), args.number(1))
        && !args.get(0).equals(Numbers.ZERO);
  }

  private static Num quotient(Arguments args) {
    Num quotient = Num.of(exactQuotient(args));
    if (!givesInexact(args)) {
      return quotient;
    }
    double sign = args.number(0).toDouble() * Numbers.sign(args.number(1));
    return new Num.Real(Math.copySign(quotient.toDouble(), sign));
  }

  private static Num remainder(Arguments args, boolean signOfDivisor) {
    BigInteger quotient = exactQuotient(args);
    BigInteger divisor = whole(args, 1);
    BigInteger left = whole(args, 0).subtract(Numbers.product(quotient, divisor, args.budget()));
    Num remainder =
        Num.of(signOfDivisor && left.signum() * divisor.signum() < 0 ? left.add(divisor) : left);
    if (givesInexact(args) && Numbers.isBeyondDoubles(args.number(0))) {
      // Racket divides doubles here, and the dividend has become infinite.
      return new Num.Real(Double.NaN);
    }
    // Racket knows that an exact 1 or -1 leaves nothing, whatever the dividend.
    return givesInexact(args) && !abs(args.number(1)).equals(Numbers.ONE)
        ? Numbers.inexact(remainder)
        : remainder;
  }

  private static Num gcd(Arguments args) {
    Budget budget = args.budget();
    BigInteger top = BigInteger.ZERO;
    Num bottom = Numbers.ONE;

    for (int i = 0; i < args.count(); i++) {
      Num next = exact(args, i);
      top = BigIntegers.gcd(top, Numbers.numerator(next), budget);
      BigInteger divisor = Numbers.denominator(next);
      BigInteger unshared =
          Numbers.quotient(
              divisor, BigIntegers.gcd(divisor, Numbers.numerator(bottom), budget), budget);
      bottom = Numbers.multiply(bottom, Num.of(unshared), budget);
    }
    Num gcd = Num.ofCoprime(top, Numbers.numerator(bottom));
    return asExactAs(args, gcd);
  }
}
