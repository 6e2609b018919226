package lkernel.primitives.scheme;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.data.Char;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.PrimitiveTable;
import lkernel.syntax.scheme.print.SchemePrinter;

/** Strings, taken apart and put together. */
final class StringPrimitives {
  private StringPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        "(string c …)", "The string of the characters.", args -> ofCharacters(args, args.values()));
    table.add(
        "(list->string list)",
        "The string of a list of characters.",
        args -> ofCharacters(args, args.items(0)));
    table.add(
        "(string->list s)", "The list of its characters.", args -> characters(args.string(0)));
    table.add(
        "(make-string n [c])",
        "The string of n characters that are all c.",
        args ->
            new Value.Str(
                Character.toString(args.count() > 1 ? CharPrimitives.code(args, 1) : 0)
                    .repeat(VectorPrimitives.size(args, 0))));
    table.add(
        "(string-ref s n)",
        "The character at position n, counted from 0.",
        args -> {
          String text = args.string(0);
          return new Char(
              text.codePointAt(
                  text.offsetByCodePoints(
                      0, args.position(1, text.codePointCount(0, text.length())))));
        });
    table.add("(string-copy s)", "An equal string.", args -> new Value.Str(args.string(0)));
    table.add(
        "(string-upcase s)",
        "The string in capitals.",
        args -> new Value.Str(args.string(0).toUpperCase(Locale.ROOT)));
    table.add(
        "(string-downcase s)",
        "The string in small letters.",
        args -> new Value.Str(args.string(0).toLowerCase(Locale.ROOT)));
    table.add(
        "(string-trim s)",
        "The string without the blanks at its ends.",
        args -> new Value.Str(args.string(0).strip()));
    addSearches(table);
  }

  private static void addSearches(PrimitiveTable table) {
    table.add(
        "(string-contains? s part)",
        "Whether the part is in the string.",
        args -> Value.Bool.of(args.string(0).contains(args.string(1))));
    table.add(
        "(string-prefix? s part)",
        "Whether the string starts with the part.",
        args -> Value.Bool.of(args.string(0).startsWith(args.string(1))));
    table.add(
        "(string-suffix? s part)",
        "Whether the string ends with the part.",
        args -> Value.Bool.of(args.string(0).endsWith(args.string(1))));
    table.add(
        "(string-replace s old new)",
        "The string with new for each old.",
        args -> new Value.Str(args.string(0).replace(args.string(1), args.string(2))));
    table.add(
        "(string-split s [separator])",
        "The pieces between the separators, or between blanks.",
        StringPrimitives::split);
    table.add(
        "(string-join strings [separator])",
        "The strings, with the separator or a space between them.",
        args -> {
          List<Value> items = args.items(0);
          if (!items.stream().allMatch(item -> item instanceof Value.Str)) {
            throw args.wrong(0, "a list of strings");
          }
          return new Value.Str(
              items.stream()
                  .map(item -> ((Value.Str) item).text())
                  .collect(Collectors.joining(args.count() > 1 ? args.string(1) : " ")));
        });
    table.add(
        "(symbol<? a b)",
        "Whether the first symbol's name comes before the second's.",
        args ->
            Value.Bool.of(
                args.get(0, Value.Symbol.class, "a symbol")
                        .name()
                        .compareTo(args.get(1, Value.Symbol.class, "a symbol").name())
                    < 0));
    table.add(
        "(~a v …)",
        "What display would print of the values, as one string.",
        args -> printed(args, SchemePrinter::displayed, ""));
    table.add(
        "(~s v …)",
        "What write would print of the values, with spaces between them.",
        args -> printed(args, SchemePrinter::written, " "));
    table.add(
        "(~v v …)",
        "What print would print of the values, with spaces between them.",
        args -> printed(args, SchemePrinter::text, " "));
    table.declare(Primitive.Trait.READS_STORE, "~a", "~s", "~v");
  }

  static Value characters(String text) {
    return Pair.list(text.codePoints().mapToObj(Char::new).toList());
  }

  private static Value ofCharacters(Arguments args, List<Value> items) {
    StringBuilder text = new StringBuilder();
    for (Value item : items) {
      if (!(item instanceof Char character)) {
        throw Failure.of(
            ErrorKind.TYPE, "{} expects characters, but was given {}.", args.primitive(), item);
      }
      text.appendCodePoint(character.code());
    }
    return new Value.Str(text.toString());
  }

  /** As in Racket, one separator at each end is dropped first. */
  private static Value split(Arguments args) {
    String text = args.count() == 1 ? args.string(0).strip() : args.string(0);
    String separator = args.count() == 1 ? "" : args.string(1);
    text = text.startsWith(separator) ? text.substring(separator.length()) : text;
    text = text.endsWith(separator) ? text.substring(0, text.length() - separator.length()) : text;
    String[] pieces =
        text.isEmpty()
            ? new String[0]
            : text.split(args.count() == 1 ? "\\s+" : Pattern.quote(separator), -1);
    return Pair.list(Stream.of(pieces).map(Value.Str::new).toList());
  }

  private static Value printed(
      Arguments args, BiFunction<SchemePrinter, Value, String> print, String between) {
    SchemePrinter printer = new SchemePrinter(args.budget());
    return new Value.Str(
        args.values().stream()
            .map(value -> print.apply(printer, args.world().printable(value)))
            .collect(Collectors.joining(between)));
  }
}
