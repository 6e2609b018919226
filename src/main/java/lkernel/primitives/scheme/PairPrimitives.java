package lkernel.primitives.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import lkernel.core.data.HashTable;
import lkernel.core.data.Promise;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Pair;
import lkernel.core.value.PairCells;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.Equality;
import lkernel.primitives.procedures.PrimitiveTable;

/** Pairs that change, promises, and the less common procedures on lists. */
final class PairPrimitives {
  private PairPrimitives() {}

  static void addTo(PrimitiveTable table) {
    table.add(
        "(set-car! pair v)",
        "Puts v in the pair's car, and gives void.",
        args -> change(args, true));
    table.add(
        "(set-cdr! pair v)",
        "Puts v in the pair's cdr, and gives void.",
        args -> change(args, false));
    table.declare(Primitive.Trait.CHANGES_PAIRS, "set-car!", "set-cdr!");
    table.add(
        "(list* v v …)",
        "Like list, but the last value is the tail.",
        args -> Pair.list(args.values().subList(0, args.count() - 1), args.get(args.count() - 1)));
    table.add(
        "(make-list n v)",
        "The list of n items that are all v.",
        args -> Pair.list(Collections.nCopies(VectorPrimitives.size(args, 0), args.get(1))));
    table.add("(last-pair pair)", "The last of a chain of pairs.", PairPrimitives::lastPair);
    table.add(
        "(flatten v)",
        "The atoms of a tree of pairs, from left to right, but for empty lists.",
        PairPrimitives::flatten);
    table.add(
        "(remove-duplicates list)",
        "The first of each set of items that are equal?.",
        PairPrimitives::withoutDuplicates);
    table.add(
        "(symbol=? a b)",
        "Whether two symbols are the same.",
        args ->
            Value.Bool.of(
                args.get(0, Value.Symbol.class, "a symbol")
                    .equals(args.get(1, Value.Symbol.class, "a symbol"))));
    table.addTest("false?", "#f", value -> !value.isTrue());
    table.alias("pair?", "cons?");
    table.alias("null?", "stream-null?");
    table.alias("memq", "memv");
    table.alias("assq", "assv");
    table.declare(Primitive.Trait.WRITES_STORE, "set-car!", "set-cdr!");
    table.declare(Primitive.Trait.OBSERVABLE, "set-car!", "set-cdr!");
    table.declare(Primitive.Trait.READS_STORE, "remove-duplicates");
    addPromises(table);
  }

  private static void addPromises(PrimitiveTable table) {
    table.add(
        "(#%promise thunk)",
        "A promise that waits.", args -> args.world().made(new Promise(args.get(0), args.store())));
    table.addTest("promise?", "a promise", value -> value instanceof Promise);
    table.add(
        "(promise-forced? promise)",
        "Whether it has its value.",
        args -> Value.Bool.of(promise(args).isForced()));
    table.addTest(
        "#%waiting?",
        "a promise with no value yet",
        value -> value instanceof Promise promise && !promise.isForced());
    table.add(
        "(#%promised v)",
        "A promise's value, or else its procedure. Anything else is itself.",
        args -> args.get(0) instanceof Promise promise ? promise.content() : args.get(0));
    table.add(
        "(#%keep! promise v)",
        "Gives a promise its value, unless it got one meanwhile.",
        args -> {
          if (!promise(args).isForced()) {
            promise(args).keep(args.get(1), args.store());
            args.world().onChange().accept(promise(args).cell(0));
          }
          return promise(args).content();
        });
    table.declare(Primitive.Trait.WRITES_STORE, "#%promise", "#%keep!");
    table.declare(Primitive.Trait.OBSERVABLE, "#%keep!");
    table.declare(
        Primitive.Trait.READS_STORE, "promise-forced?", "#%promised", "#%waiting?", "#%keep!");
  }

  private static Promise promise(Arguments args) {
    return args.get(0, Promise.class, "a promise");
  }

  private static Value change(Arguments args, boolean isCar) {
    args.world()
        .onChange()
        .accept(
            PairCells.change(args.get(0, Pair.class, "a pair"), isCar, args.get(1), args.store()));
    return Value.Constant.VOID;
  }

  private static Value lastPair(Arguments args) {
    Pair last = args.get(0, Pair.class, "a pair");
    if (Pair.end(last) == null) {
      throw args.wrong(0, "pairs that end");
    }
    while (last.cdr() instanceof Pair next) {
      last = next;
    }
    return last;
  }

  private static Value flatten(Arguments args) {
    List<Value> atoms = new ArrayList<>();
    Deque<Value> pending = new ArrayDeque<>(args.values());
    for (long met = 0; !pending.isEmpty(); met++) {
      args.budget().poll();
      Value part = pending.pop();
      if (met > 2L * VectorPrimitives.MOST_ITEMS) {
        throw args.wrong(0, "a tree that ends");
      } else if (part instanceof Pair pair) {
        pending.push(pair.cdr());
        pending.push(pair.car());
      } else if (part != Value.Constant.EMPTY) {
        atoms.add(part);
      }
    }
    return Pair.list(atoms);
  }

  private static Value withoutDuplicates(Arguments args) {
    HashTable met = new HashTable("hash");
    for (Value item : args.items(0)) {
      met =
          Equality.find(met, item, args.budget()) == null
              ? HashPrimitives.with(met, item, item, args)
              : met;
    }
    return Pair.list(met.entries().stream().map(HashTable.Entry::key).toList());
  }
}
