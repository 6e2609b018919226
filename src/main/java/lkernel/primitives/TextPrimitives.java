package lkernel.primitives;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lkernel.core.Num;
import lkernel.core.Value;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.number.BigIntegers;
import lkernel.syntax.Numerals;
import lkernel.syntax.scheme.SchemePrinter;

/** Strings, printing, and the user's own errors. */
final class TextPrimitives {
  private static final Set<Long> RADIXES = Set.of(2L, 8L, 10L, 16L);

  private static final int CHARACTERS_PER_UNIT_OF_WORK = 4;

  private TextPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        "(display v)",
        "Prints the value, with no quotes.",
        args ->
            print(
                args,
                new SchemePrinter(args.budget()).displayed(args.world().printable(args.get(0)))));
    table.add("(newline)", "Ends the printed line.", args -> print(args, "\n"));
    table.add(
        "(error message v …)",
        "Fails with a UserError. (error 'who \"got ~a\" v) fills the values in.",
        args -> {
          throw Failure.of(ErrorKind.USER, "{}", message(args)).abort();
        });
    table.add(
        "(string=? s t …)",
        "Whether the strings are all the same.",
        args -> Value.Bool.of(new HashSet<>(strings(args)).size() == 1));
    table.add(
        "(string-append s …)",
        "The strings, joined.",
        args -> new Value.Str(String.join("", strings(args))));
    table.add(
        "(string-length s)",
        "The number of characters.",
        args -> new Num.Int(args.string(0).codePointCount(0, args.string(0).length())));
    table.add(
        "(number->string x [radix])",
        "The number as text, in radix 2, 8, 10 or 16.",
        args -> new Value.Str(numeral(args)));
    table.add("(symbol->string symbol)", "The symbol's name.", TextPrimitives::symbolName);
  }

  private static Value print(Arguments args, String text) {
    args.world().print(text);
    return Value.Constant.VOID;
  }

  private static List<String> strings(Arguments args) {
    List<String> strings = new ArrayList<>();
    for (int i = 0; i < args.count(); i++) {
      strings.add(args.string(i));
      args.budget().spend(args.string(i).length() / CHARACTERS_PER_UNIT_OF_WORK);
    }
    return strings;
  }

  private static Value symbolName(Arguments args) {
    if (args.get(0) instanceof Value.Symbol symbol) {
      return new Value.Str(symbol.name());
    }
    throw args.wrong(0, "a symbol");
  }

  private static String numeral(Arguments args) {
    Num number = args.number(0);
    Value given = args.count() == 1 ? new Num.Int(10) : args.get(1);
    if (!(given instanceof Num.Int radix) || !RADIXES.contains(radix.value())) {
      throw args.wrong(1, "2, 8, 10 or 16");
    }
    if (radix.value() == 10) {
      return Numerals.write(number, Num.MAX_DIGITS, args.budget());
    }
    if (number instanceof Num.Real) {
      throw args.wrong(0, "an exact number");
    }
    int base = (int) radix.value();
    return BigIntegers.compute(
        Numbers.bits(number),
        args.budget(),
        () ->
            Numbers.numerator(number).toString(base)
                + (Numbers.isInteger(number)
                    ? ""
                    : "/" + Numbers.denominator(number).toString(base)));
  }

  private static String message(Arguments args) {
    SchemePrinter printer = new SchemePrinter(args.budget());
    Deque<Value> values =
        new ArrayDeque<>(args.values().stream().map(args.world()::printable).toList());
    StringBuilder message = new StringBuilder(printer.displayed(values.pop()));
    if (args.get(0) instanceof Value.Symbol && values.peek() instanceof Value.Str format) {
      values.pop();
      message.append(": ").append(filledIn(format.text(), values, printer));
    }
    for (Value value : values) {
      message.append(' ').append(printer.text(value));
    }
    return message.toString();
  }

  /** Racket's format directives. Those that are left without a value stay as they are. */
  private static String filledIn(String format, Deque<Value> values, SchemePrinter printer) {
    return Pattern.compile("~[asvn%~]")
        .matcher(format)
        .replaceAll(
            directive ->
                Matcher.quoteReplacement(
                    switch (directive.group()) {
                      case "~~" -> "~";
                      case "~n", "~%" -> "\n";
                      case "~a" -> values.isEmpty() ? "~a" : printer.displayed(values.pop());
                      case "~s" -> values.isEmpty() ? "~s" : printer.written(values.pop());
                      default -> values.isEmpty() ? "~v" : printer.text(values.pop());
                    }));
  }
}
