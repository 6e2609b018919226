package lkernel.primitives;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import lkernel.core.Num;
import lkernel.core.Pair;
import lkernel.core.Value;
import lkernel.core.budget.Budget;
import lkernel.core.text.Words;

/** Pairs and lists. */
final class ListPrimitives {
  private static final Value EMPTY = Value.Constant.EMPTY;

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
    table.add("(length list)", "The number of items.", args -> new Num.Int(args.items(0).size()));
    table.add("(append list …)", "The items of the lists, in one list.", ListPrimitives::append);
    table.add("(reverse list)", "The items, last first.", ListPrimitives::reverse);
    table.add(
        "(list-ref list n)", "The item at position n, counted from 0.", ListPrimitives::listRef);
    table.add(
        "(member v list)",
        "The list from the first item that is equal? to v, or #f.",
        ListPrimitives::member);
    table.add(
        "(assoc key pairs)",
        "The first pair whose car is equal? to the key, or #f.",
        ListPrimitives::assoc);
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
    if (args.get(0).isList() && drop(args.get(0), index, args.budget()) instanceof Pair pair) {
      return pair;
    }
    throw args.wrong(0, "a list of at least " + Words.count(index + 1, "item"));
  }

  private static Value listRef(Arguments args) {
    if (!(args.get(1) instanceof Num.Int index) || index.value() < 0) {
      throw args.wrong(1, "a position (0, 1, 2, …)");
    }
    if (drop(args.get(0), index.value(), args.budget()) instanceof Pair pair) {
      return pair.car();
    }
    throw args.wrong(0, "a list of more than " + Words.count(index.value(), "item"));
  }

  private static Value append(Arguments args) {
    if (args.count() == 0) {
      return EMPTY;
    }
    List<Value> front = new ArrayList<>();
    for (int i = 0; i < args.count() - 1; i++) {
      front.addAll(args.items(i));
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

  private static Value member(Arguments args) {
    return search(args, item -> LogicPrimitives.isEqual(args.get(0), item, args.budget()));
  }

  private static Value assoc(Arguments args) {
    Value found =
        search(
            args,
            item -> {
              if (!(item instanceof Pair entry)) {
                throw args.wrong(1, "a list of pairs");
              }
              return LogicPrimitives.isEqual(args.get(0), entry.car(), args.budget());
            });
    return found instanceof Pair pair ? pair.car() : found;
  }

  /** The second argument from its first item that passes the test, or #f. */
  private static Value search(Arguments args, Predicate<Value> test) {
    Value rest = args.get(1);
    for (; rest instanceof Pair pair; rest = pair.cdr()) {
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
}
