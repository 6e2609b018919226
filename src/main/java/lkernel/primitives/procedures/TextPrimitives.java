package lkernel.primitives.procedures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.number.BigIntegers;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Words;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.platform.Platform;
import lkernel.syntax.Numerals;
import lkernel.syntax.scheme.datum.RacketNumerals;
import lkernel.syntax.scheme.print.SchemePrinter;

/** Strings, printing, and the user's own errors. */
final class TextPrimitives {
  private static final Set<Long> RADIXES = Set.of(2L, 8L, 10L, 16L);

  private static final int CHARACTERS_PER_UNIT_OF_WORK = 4;

  private static final Pattern DIRECTIVE = Pattern.compile("(?i)~[asvn%~]");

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
          throw Failure.of(ErrorKind.USER, "{}", message(args));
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
    table.declare(Primitive.Trait.OBSERVABLE, "display", "newline", "error");
  }

  static void addSchemesTo(PrimitiveTable table) {
    table.add(
        "(print v)",
        "Prints the value as a result is printed.",
        args ->
            print(
                args, new SchemePrinter(args.budget()).text(args.world().printable(args.get(0)))));
    table.add(
        "(write v)",
        "Prints the value so that it reads back as data.",
        args ->
            print(
                args,
                new SchemePrinter(args.budget()).written(args.world().printable(args.get(0)))));
    table.add(
        "(displayln v)",
        "display, then newline.",
        args ->
            print(
                args,
                new SchemePrinter(args.budget()).displayed(args.world().printable(args.get(0)))
                    + "\n"));
    table.add(
        "(printf format v …)", "Prints what format gives.", args -> print(args, format(args)));
    table.add(
        "(format format v …)",
        "The string with a value for each ~a (display), ~s (write) and ~v (print). ~n ends a line.",
        args -> new Value.Str(format(args)));
    table.add(
        "(string->symbol s)", "The symbol of that name.", args -> new Value.Symbol(args.string(0)));
    table.add(
        "(string->number s [radix])",
        "The number that the string spells, or #f.",
        TextPrimitives::number);
    table.add(
        "(string<? s t …)",
        "Whether each string comes before the next.",
        args -> {
          List<int[]> strings =
              strings(args).stream().map(string -> string.codePoints().toArray()).toList();
          return Value.Bool.of(
              IntStream.range(1, strings.size())
                  .allMatch(i -> Arrays.compare(strings.get(i - 1), strings.get(i)) < 0));
        });
    table.add(
        "(substring s start [end])",
        "The characters from start up to but not including end.",
        TextPrimitives::substring);
    table.declare(Primitive.Trait.OBSERVABLE, "print", "write", "displayln", "printf");
    table.declare(Primitive.Trait.READS_STORE, "format");
  }

  private static String format(Arguments args) {
    List<String> directives =
        Pattern.compile("(?s)~.?")
            .matcher(args.string(0))
            .results()
            .map(MatchResult::group)
            .toList();
    if (!directives.stream().allMatch(DIRECTIVE.asMatchPredicate())) {
      throw args.wrong(0, "a format with only ~a, ~s, ~v, ~n and ~~");
    }
    long wanted =
        directives.stream()
            .filter(
                directive ->
                    Character.isLetter(directive.charAt(1)) && !directive.equalsIgnoreCase("~n"))
            .count();
    if (wanted != args.count() - 1) {
      throw Failure.of(
          ErrorKind.ARITY,
          "The format {} takes {}, but was given {}.",
          args.get(0),
          Words.count(wanted, "value"),
          args.count() - 1);
    }
    return filledIn(
        args.string(0),
        new ArrayDeque<>(args.values().stream().skip(1).map(args.world()::printable).toList()),
        new SchemePrinter(args.budget()));
  }

  private static Value number(Arguments args) {
    String text = args.string(0);
    long radix = args.count() == 1 ? 10 : args.position(1);
    if (radix < 2 || radix > 16) {
      throw args.wrong(1, "a radix from 2 to 16");
    }
    Num number =
        text.matches(".*/0+") ? null : RacketNumerals.parse(text, (int) radix, args.budget());
    return number == null ? Value.Bool.FALSE : number;
  }

  private static Value substring(Arguments args) {
    int[] characters = args.string(0).codePoints().toArray();
    long start = args.position(1);
    long end = args.count() == 3 ? args.position(2) : characters.length;
    if (start > characters.length) {
      throw args.wrong(1, "a position up to " + characters.length);
    }
    if (end < start || end > characters.length) {
      throw args.wrong(2, "a position from " + start + " to " + characters.length);
    }
    return new Value.Str(new String(characters, (int) start, (int) (end - start)));
  }

  private static Value print(Arguments args, String text) {
    args.world().output().accept(text);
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
      return Numerals.write(number, Platform.CURRENT.mostDigits(), args.budget());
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
    return DIRECTIVE
        .matcher(format)
        .replaceAll(
            directive ->
                Matcher.quoteReplacement(
                    switch (directive.group().toLowerCase(Locale.ROOT)) {
                      case "~~" -> "~";
                      case "~n", "~%" -> "\n";
                      case "~a" -> values.isEmpty() ? "~a" : printer.displayed(values.pop());
                      case "~s" -> values.isEmpty() ? "~s" : printer.written(values.pop());
                      default -> values.isEmpty() ? "~v" : printer.text(values.pop());
                    }));
  }
}
