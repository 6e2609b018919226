package lkernel.primitives.scheme;

import java.util.List;
import lkernel.core.budget.Budget;
import lkernel.core.data.HashTable;
import lkernel.core.data.Range;
import lkernel.core.data.Several;
import lkernel.core.data.Vector;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.Numbers;
import lkernel.primitives.procedures.PrimitiveTable;

/** What a {@code for} goes through. The rest of a sequence is a list or a range. */
final class Sequences {

  private Sequences() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        new Arity(1, 3),
        "(in-range [start] end [step])",
        "The numbers of range, without making their list.",
        args -> {
          List<Num> given = args.numbers();
          return Range.of(
              given.size() == 1 ? Num.Int.of(0) : given.get(0),
              given.get(Math.min(1, given.size() - 1)),
              given.size() == 3 ? given.get(2) : Num.Int.of(1));
        });
    table.add(
        "(in-naturals [start])",
        "The integers from start, or 0, without end.",
        args ->
            Range.of(
                Num.Int.of(args.count() == 0 ? 0 : args.position(0)),
                Range.ENDLESS,
                Num.Int.of(1)));
    table.add(
        "(in-list list)",
        "The list, for a for.",
        args -> {
          args.items(0);
          return args.get(0);
        });
    table.add("(#%for sequence)", "All of a sequence, as a list or a range.", Sequences::start);
    table.add(
        "(in-vector vector [start] [end])",
        "The items from start up to but not including end, for a for.",
        args -> {
          Vector vector = args.get(0, Vector.class, "a vector");
          int end = args.count() > 2 ? args.position(2, vector.size() + 1L) : vector.size();
          return Range.over(vector, args.count() > 1 ? args.position(1, end + 1L) : 0, end);
        });
    table.alias("string->list", "in-string");
    table.alias("hash-keys", "in-hash-keys");
    table.alias("hash-values", "in-hash-values");
    table.add("(in-hash table)", "Each key with its value, for a for.", Sequences::entries);

    table.addTest("#%range?", "a range", value -> value instanceof Range);
    table.add(
        "(#%more? rest)",
        "Whether a sequence goes on.",
        args ->
            Value.Bool.of(
                args.get(0) instanceof Range range
                    ? goesOn(range, args.budget())
                    : args.get(0) instanceof Pair));
    table.add(
        "(#%item rest)",
        "Its first item.",
        args ->
            args.get(0) instanceof Range range
                ? range.item()
                : args.get(0, Pair.class, "a sequence").car());
    table.add(
        "(#%next rest)",
        "What follows that.",
        args ->
            args.get(0) instanceof Range range
                ? rest(range, args.budget())
                : args.get(0, Pair.class, "a sequence").cdr());
    table.declare(Primitive.Trait.READS_STORE, "#%for", "#%item", "in-hash");
  }

  private static boolean goesOn(Range range, Budget budget) {
    Num end = range.course().end();
    return !Numbers.isNan(range.start())
        && !Numbers.isNan(end)
        && Numbers.compare(range.start(), end, budget)
                * (Numbers.sign(range.course().step()) < 0 ? -1 : 1)
            < 0;
  }

  private static Range rest(Range range, Budget budget) {
    Range.Course course = range.course();
    return range.hasSmallIntegers()
        ? range.rest()
        : Range.of(Numbers.add(range.start(), course.step(), budget), course.end(), course.step());
  }

  private static Value entries(Arguments args) {
    return HashPrimitives.listed(args, entry -> new Several(List.of(entry.key(), entry.value())));
  }

  private static Value start(Arguments args) {
    Value sequence = args.get(0);
    if (sequence instanceof Range || Pair.passesForList(sequence)) {
      return sequence;
    }
    if (sequence instanceof Num.Int count && count.value() >= 0) {
      return Range.of(Num.Int.of(0), count, Num.Int.of(1));
    }
    if (sequence instanceof Vector vector) {
      return Range.over(vector, 0, vector.size());
    }
    if (sequence instanceof Value.Str string) {
      return StringPrimitives.characters(string.text());
    }
    if (sequence instanceof HashTable || sequence instanceof HashTable.InStore) {
      return entries(args);
    }
    throw args.wrong(0, "a list, a count, a range, a vector, a string or a hash table");
  }
}
