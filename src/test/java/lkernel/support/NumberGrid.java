package lkernel.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Each numeric primitive, applied to edge values that are exact and inexact. */
public final class NumberGrid {
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "3",
          "-7",
          "1/2",
          "-1/3",
          "9007199254740993",
          "-9223372036854775808",
          "100000000000000000001",
          "(expt 10 400)",
          "(- -1 (expt 10 400))",
          "(/ 1 (expt 10 400))",
          "(/ (expt 10 400) -3)",
          "(/ (+ 1 (expt 10 400)) (expt 10 399))",
          "0.0",
          "-0.0",
          "1.0",
          "-1.0",
          "0.5",
          "2.0",
          "-3.0",
          "-2.5",
          "1e-300",
          "5e-324",
          "9007199254740992.0",
          "1e300",
          "-1.7976931348623157e308",
          "+inf.0",
          "-inf.0",
          "+nan.0");

  private static final String UNARY =
      "+ - * / abs add1 sub1 sqr zero? positive? negative? even? odd? integer? number? exact? inexact? exact->inexact inexact->exact numerator denominator floor ceiling round truncate sqrt exp log sin cos tan atan gcd lcm min max number->string";
  private static final String BINARY =
      "+ - * / = < > <= >= min max quotient remainder modulo gcd lcm expt atan log equal? eqv?";

  /** The last digits of these depend on the method. */
  private static final Set<String> APPROXIMATE =
      Set.of("exp", "log", "sin", "cos", "tan", "atan", "expt");

  private NumberGrid() {}

  public static List<String> calls() {
    List<String> calls = new ArrayList<>();
    for (String a : VALUES) {
      Stream.of(UNARY.split(" ")).forEach(name -> calls.add("(" + name + " " + a + ")"));
      for (String b : VALUES) {
        Stream.of(BINARY.split(" "))
            .forEach(name -> calls.add("(" + name + " " + a + " " + b + ")"));
      }
    }
    return calls;
  }

  public static boolean isApproximate(String call) {
    return APPROXIMATE.contains(call.substring(1, call.indexOf(' ')));
  }
}
