package lkernel.primitives.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Primitive;
import lkernel.core.text.Words;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.platform.Platform;

/** Pairs and lists. */
final class ListPrimitives {
  private static final Value EMPTY = Value.Constant.EMPTY;

  /** A search that has come this far makes sure that the list ends. */
  private static final int LONG_LIST = 100_000;

  private ListPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add("(cons a b)", "The pair of a and b.", args -> new Pair(args.get(0), args.get(1)));
    for (String path :
        List.of(
            "a", "d", "aa", "ad", "da", "dd", "aaa", "aad", "ada", "add", "daa", "dad", "dda",
            "ddd")) {
      table.add("(c" + path + "r pair)", selectorHelp(path), args -> select(args, path));
    }
    table.add("(list v …)", "The list of the values.", args -> Pair.list(args.values(), EMPTY));
    table.addTest("pair?", "a pair", value -> value instanceof Pair);
    table.addTest("list?", "'(), or pairs that end in '()", Value::isList);
    table.addTest("null?", "the empty list", value -> value == EMPTY);
    table.addTest("empty?", "the empty list", value -> value == EMPTY);
    table.add("(first list)", "The first item.", args -> nthPair(args, 0).car());
    table.add("(second list)", "The second item.", args -> nthPair(args, 1).car());
    table.add("(third list)", "The third item.", args -> nthPair(args, 2).car());
    table.add("(rest list)", "The list without its first item.", args -> nthPair(args, 0).cdr());
    table.declare(
        Primitive.Trait.STRUCTURAL,
        "cons list car cdr caar cadr cdar cddr pair? null? empty? first rest".split(" ", -1));
    table.add("(length list)", "The number of items.", args -> new Num.Int(args.items(0).size()));
    table.add("(append list …)", "The items of the lists, in one list.", ListPrimitives::append);
    table.add("(reverse list)", "The items, last first.", ListPrimitives::reverse);
    table.add(
        "(list-ref list n)", "The item at position n, counted from 0.", ListPrimitives::listRef);
  }

  static void addSchemesTo(PrimitiveTable table) {
    for (String path : List.of("addd", "dddd")) {
      table.add("(c" + path + "r pair)", selectorHelp(path), args -> select(args, path));
    }
    table.add("(fourth list)", "The fourth item.", args -> nthPair(args, 3).car());
    table.add(
        "(last list)",
        "The last item.",
        args -> nthPair(args, Math.max(0, args.items(0).size() - 1)).car());
    table.add(
        "(memq v list)",
        "The list from the first item that is eq? to v, or #f.",
        args -> search(args, item -> Equality.OF_SCHEME.isSame(args.get(0), item, args.budget())));
    table.add(
        "(assq key pairs)",
        "The first pair whose car is eq? to the key, or #f.",
        args -> assoc(args, key -> Equality.OF_SCHEME.isSame(args.get(0), key, args.budget())));
    table.add(
        "(remove v list)",
        "The list without its first item that is equal? to v.",
        ListPrimitives::remove);
    table.add(
        new Arity(1, 3),
        "(range [start] end [step])",
        "The numbers from start, or 0, up to but not including end.",
        ListPrimitives::range);
    table.add("(take list n)", "The first n items.", ListPrimitives::take);
    table.add("(drop list n)", "The list without its first n items.", ListPrimitives::tail);
    table.add("(list-tail list n)", "The same as drop.", ListPrimitives::tail);
    table.add(
        "(apply f v v …)",
        "Calls f with the arguments in between, and then the items of the last, a list.",
        args -> {
          args.items(args.count() - 1);
          return Pair.list(args.values().subList(0, args.count() - 1), args.get(args.count() - 1));
        });
    table.declare(Primitive.Trait.REDIRECTS, "apply");
    table.declare(Primitive.Trait.READS_STORE, "remove");
    table.add(
        "(#%cars lists)",
        "The first item of each list.",
        args ->
            Pair.list(
                args.items(0).stream().map(list -> pairIn(args, list).car()).toList(), EMPTY));
    table.add(
        "(#%cdrs lists)",
        "The rest of each list.",
        args ->
            Pair.list(
                args.items(0).stream().map(list -> pairIn(args, list).cdr()).toList(), EMPTY));
    table.add(
        "(#%all-empty? lists)",
        "Whether the lists, which must be of one length, are empty.", ListPrimitives::allEmpty);
    table.add(
        "(#%positions n)",
        "The list from 0 to n - 1.",
        args -> numbers(Numbers.ZERO, new Num.Int(args.position(0)), Numbers.ONE, args.budget()));
  }

  static void addExtrasTo(PrimitiveTable table) {
    for (String path :
        "aaaa aaad aada aadd adaa adad adda daaa daad dada dadd ddaa ddad ddda".split(" ", -1)) {
      table.add("(c" + path + "r pair)", selectorHelp(path), args -> select(args, path));
    }
    List<String> ordinals = List.of("fifth", "sixth", "seventh", "eighth", "ninth", "tenth");
    ordinals.forEach(
        ordinal ->
            table.add(
                "(" + ordinal + " list)",
                "The " + ordinal + " item.",
                args -> nthPair(args, 4 + ordinals.indexOf(ordinal)).car()));
  }

  private static String selectorHelp(String path) {
    if (path.length() == 1) {
      return "The " + (path.equals("a") ? "first" : "second") + " part of the pair.";
    }
    StringBuilder help = new StringBuilder("The ");
    for (int i = 0; i < path.length(); i++) {
      help.append('c').append(path.charAt(i)).append("r of the ");
    }
    return help.append("pair.").toString();
  }

  private static Value select(Arguments args, String path) {
    Value value = args.get(0);
    for (int i = path.length() - 1; i >= 0; i--) {
      if (!(value instanceof Pair pair)) {
        throw args.wrong(
            0,
            path.length() == 1 ? "a pair" : "a pair whose c" + path.substring(1) + "r is a pair");
      }
      value = path.charAt(i) == 'a' ? pair.car() : pair.cdr();
    }
    return value;
  }

  private static Value drop(Value list, long count, Budget budget) {
    Value rest = list;
    for (long i = 0; i < count && rest instanceof Pair pair; i++) {
      budget.poll();
      rest = pair.cdr();
    }
    return rest;
  }

  private static Pair nthPair(Arguments args, int index) {
    if (Pair.passesForList(args.get(0))
        && drop(args.get(0), index, args.budget()) instanceof Pair pair) {
      return pair;
    }
    throw args.wrong(0, "a list of at least " + Words.count(index + 1, "item"));
  }

  private static Value listRef(Arguments args) {
    long index = args.position(1);
    if (drop(args.get(0), index, args.budget()) instanceof Pair pair) {
      return pair.car();
    }
    throw args.wrong(0, "a list of more than " + Words.count(index, "item"));
  }

  private static Value append(Arguments args) {
    if (args.count() == 0) {
      return EMPTY;
    }
    List<Value> front = new ArrayList<>();
    for (int i = 0; i < args.count() - 1; i++) {
      List<Value> items = args.items(i);
      Platform.CURRENT.allocated((long) Long.BYTES * items.size());
      front.addAll(items);
    }
    return Pair.list(front, args.get(args.count() - 1));
  }

  private static Value reverse(Arguments args) {
    Value reversed = EMPTY;
    for (Value item : args.items(0)) {
      reversed = new Pair(item, reversed);
    }
    return reversed;
  }

  static Value assoc(Arguments args, Predicate<Value> isKey) {
    Value found =
        search(
            args,
            item -> {
              if (!(item instanceof Pair entry)) {
                throw args.wrong(1, "a list of pairs");
              }
              return isKey.test(entry.car());
            });
    return found instanceof Pair pair ? pair.car() : found;
  }

  /** The second argument from its first item that passes the test, or #f. */
  static Value search(Arguments args, Predicate<Value> test) {
    Value rest = args.get(1);
    for (int met = 1;
        rest instanceof Pair pair && (met != LONG_LIST || Pair.end(rest) != null);
        rest = pair.cdr(), met++) {
      args.budget().poll();
      if (test.test(pair.car())) {
        return pair;
      }
    }
    if (rest != EMPTY) {
      throw args.wrong(1, "a list");
    }
    return Value.Bool.FALSE;
  }

  private static Pair pairIn(Arguments args, Value list) {
    if (list instanceof Pair pair) {
      return pair;
    }
    throw args.wrong(0, "lists that are not empty");
  }

  private static Value allEmpty(Arguments args) {
    List<Value> lists = args.items(0);
    long empty = lists.stream().filter(list -> list == EMPTY).count();
    if (!lists.stream().allMatch(Pair::passesForList) || (empty > 0 && empty < lists.size())) {
      throw Failure.of(
          ErrorKind.TYPE,
          "These must be lists of one length, but what is left of them is {}.",
          args.get(0));
    }
    return Value.Bool.of(empty > 0);
  }

  private static Value remove(Arguments args) {
    List<Value> items = args.items(1);
    for (int i = 0; i < items.size(); i++) {
      if (Equality.OF_SCHEME.isEqual(args.get(0), items.get(i), args.budget())) {
        return Pair.list(items.subList(0, i), drop(args.get(1), i + 1L, args.budget()));
      }
    }
    return args.get(1);
  }

  private static Value range(Arguments args) {
    List<Num> given = args.numbers();
    return numbers(
        given.size() == 1 ? Numbers.ZERO : given.get(0),
        given.get(Math.min(1, given.size() - 1)),
        given.size() == 3 ? given.get(2) : Numbers.ONE,
        args.budget());
  }

  private static Value numbers(Num start, Num end, Num step, Budget budget) {
    List<Value> items = new ArrayList<>();
    int direction = Numbers.sign(step) < 0 ? -1 : 1;
    for (Num next = start;
        !Numbers.isNan(next)
            && !Numbers.isNan(end)
            && Numbers.compare(next, end, budget) * direction < 0;
        next = Numbers.add(next, step, budget)) {
      budget.poll();
      Platform.CURRENT.allocated(Platform.OBJECT_BYTES / 2);
      items.add(next);
    }
    return Pair.list(items, EMPTY);
  }

  private static Value take(Arguments args) {
    tail(args);
    List<Value> items = new ArrayList<>();
    for (Value rest = args.get(0); items.size() < args.position(1); rest = ((Pair) rest).cdr()) {
      items.add(((Pair) rest).car());
    }
    return Pair.list(items, EMPTY);
  }

  private static Value tail(Arguments args) {
    long count = args.position(1);
    if (count == 0) {
      return args.get(0);
    }
    if (drop(args.get(0), count - 1, args.budget()) instanceof Pair pair) {
      return pair.cdr();
    }
    throw args.wrong(0, "a list of at least " + Words.count(count, "item"));
  }
}
