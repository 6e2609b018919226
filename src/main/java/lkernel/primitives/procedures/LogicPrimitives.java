package lkernel.primitives.procedures;

import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Level;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.syntax.scheme.print.SchemePrinter;

/** Truth, equality, and the questions about a value's type. */
final class LogicPrimitives {
  private LogicPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        Level.L1,
        "(not v)",
        "#t for #f, and #f for anything else.",
        args -> Value.Bool.of(!args.get(0).isTrue()));
    table.add(
        "(and v …)",
        "#f if any value is, else the last. Every operand is evaluated: guard with if.",
        args -> firstThatIs(false, args));
    table.add(
        "(or v …)",
        "The first value that is not #f. Every operand is evaluated: guard with if.",
        args -> firstThatIs(true, args));
    table.declare(Primitive.Trait.LOOKS_LIKE_GUARD, "and", "or");
    Equality.OF_THE_LEVELS.addTo(table);
    table.addTest("number?", "a number", value -> value instanceof Num);
    table.addTest("boolean?", "#t or #f", value -> value instanceof Value.Bool);
    table.addTest("symbol?", "a symbol", value -> value instanceof Value.Symbol);
    table.addTest("string?", "a string", value -> value instanceof Value.Str);
    table.addTest("procedure?", "a closure or a primitive", Value::isProcedure);
    table.add(
        "(void v …)", "Gives the void value, which prints nothing.", args -> Value.Constant.VOID);
  }

  static void addSchemesTo(PrimitiveTable table) {
    table.add(
        "(eqv? a b)",
        "The same as eq?.",
        args -> Value.Bool.of(Equality.OF_SCHEME.isSame(args.get(0), args.get(1), args.budget())));
    table.addTest("void?", "the void value", value -> value == Value.Constant.VOID);
    table.add("(identity v)", "Gives v.", args -> args.get(0));
    table.add(
        "(check-equal? actual expected [message])",
        "Fails with CheckFailed unless the two are equal?.",
        args ->
            check(
                args,
                Equality.OF_SCHEME.isEqual(args.get(0), args.get(1), args.budget()),
                args.get(1),
                2));
    table.add(
        "(check-eq? actual expected [message])",
        "Fails with CheckFailed unless the two are eq?.",
        args ->
            check(
                args,
                Equality.OF_SCHEME.isSame(args.get(0), args.get(1), args.budget()),
                args.get(1),
                2));
    table.add(
        "(check-true actual [message])",
        "Fails with CheckFailed unless the value is #t.",
        args -> check(args, args.get(0) == Value.Bool.TRUE, Value.Bool.TRUE, 1));
    table.add(
        "(check-false actual [message])",
        "Fails with CheckFailed unless the value is #f.",
        args -> check(args, args.get(0) == Value.Bool.FALSE, Value.Bool.FALSE, 1));
    String[] checks = {"check-equal?", "check-eq?", "check-true", "check-false"};
    table.declare(Primitive.Trait.OBSERVABLE, checks);
    table.declare(Primitive.Trait.CHECKS, checks);
  }

  private static Value check(Arguments args, boolean holds, Value expected, int message) {
    if (!holds) {
      throw Failure.of(
          ErrorKind.CHECK,
          "{} expected {}, but got {}.{}",
          args.primitive(),
          expected,
          args.get(0),
          args.count() > message
              ? " " + new SchemePrinter(args.budget()).displayed(args.get(message))
              : "");
    }
    return Value.Constant.VOID;
  }

  /** The first value with the given truth, or else the last one. */
  private static Value firstThatIs(boolean truth, Arguments args) {
    Value last = Value.Bool.of(!truth);
    for (Value value : args.values()) {
      if (value.isTrue() == truth) {
        return value;
      }
      last = value;
    }
    return last;
  }
}
