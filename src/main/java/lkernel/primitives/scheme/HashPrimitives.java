package lkernel.primitives.scheme;

import java.util.List;
import java.util.function.Function;
import lkernel.core.data.HashCodes;
import lkernel.core.data.HashTable;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.primitive.Arity;
import lkernel.core.primitive.Primitive;
import lkernel.core.value.Cell;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.primitives.procedures.Arguments;
import lkernel.primitives.procedures.Equality;
import lkernel.primitives.procedures.PrimitiveTable;
import org.jspecify.annotations.Nullable;

/** Hash tables. */
final class HashPrimitives {
  private HashPrimitives() {}

  static void addTo(PrimitiveTable table) {
    for (String test : List.of("", "eq", "eqv")) {
      String kind = "hash" + test;
      String keys = " Keys are compared with " + (test.isEmpty() ? "equal" : test) + "?.";
      table.add(
          new Arity(0, Arity.ANY),
          "(" + kind + " key v …)",
          "An immutable hash table." + keys,
          args -> ofArguments(kind, args));
      table.add(
          "(make-immutable-" + kind + " [pairs])",
          "An immutable hash table of the pairs." + keys,
          args -> ofPairs(kind, args));
      table.add(
          "(make-" + kind + " [pairs])",
          "A new mutable hash table." + keys,
          args -> args.world().made(new HashTable.InStore(ofPairs(kind, args), args.store())));
      table.declare(Primitive.Trait.WRITES_STORE, "make-" + kind);
    }
    addReaders(table);
    addWriters(table);
  }

  private static void addReaders(PrimitiveTable table) {
    table.addTest(
        "hash?",
        "a hash table",
        value -> value instanceof HashTable || value instanceof HashTable.InStore);
    table.add(
        "(hash-has-key? table key)",
        "Whether the table has the key.",
        args -> Value.Bool.of(entry(args) != null));
    table.add(
        "(#%hash-get table key)",
        "The key's value.",
        args -> {
          HashTable.Entry entry = entry(args);
          if (entry == null) {
            throw Failure.of(ErrorKind.TYPE, "The hash table has no key {}.", args.get(1))
                .hint("(hash-ref table key otherwise) has a value for that case.");
          }
          return entry.value();
        });
    table.add("(hash-count table)", "The number of keys.", args -> Num.Int.of(table(args).size()));
    table.add(
        "(hash-empty? table)",
        "Whether it has no key.",
        args -> Value.Bool.of(table(args).size() == 0));
    table.add(
        "(hash-keys table)", "The keys, oldest first.", args -> listed(args, HashTable.Entry::key));
    table.add(
        "(hash-values table)",
        "The values, oldest key first.",
        args -> listed(args, HashTable.Entry::value));
    table.add(
        "(hash->list table)",
        "A pair for each key, oldest first.",
        args -> listed(args, entry -> new Pair(entry.key(), entry.value())));
  }

  private static void addWriters(PrimitiveTable table) {
    table.add(
        "(hash-copy table)",
        "A new mutable table with the same entries.",
        args -> args.world().made(new HashTable.InStore(table(args), args.store())));
    table.add(
        "(hash-set table key v)",
        "An immutable table like this one, in which the key has v.",
        args -> with(immutable(args), args.get(1), args.get(2), args));
    table.add(
        "(hash-remove table key)",
        "An immutable table like this one, without the key.",
        args -> with(immutable(args), args.get(1), null, args));
    table.add(
        "(hash-set! table key v)",
        "Gives the key the value v.",
        args -> args.world().assign(cell(args), with(table(args), args.get(1), args.get(2), args)));
    table.add(
        "(hash-remove! table key)",
        "Takes the key out.",
        args -> args.world().assign(cell(args), with(table(args), args.get(1), null, args)));
    table.add(
        "(hash-clear! table)",
        "Takes every key out.",
        args -> args.world().assign(cell(args), new HashTable(table(args).kind())));
    table.declare(
        Primitive.Trait.WRITES_STORE, "hash-copy", "hash-set!", "hash-remove!", "hash-clear!");
    table.declare(Primitive.Trait.OBSERVABLE, "hash-set!", "hash-remove!", "hash-clear!");
    table.declare(
        Primitive.Trait.READS_STORE,
        "hash-has-key? #%hash-get hash-count hash-empty? hash-keys hash-values hash->list hash-copy"
            .split(" ", -1));
  }

  static HashTable with(HashTable table, Value key, @Nullable Value value, Arguments args) {
    return table.with(
        Equality.find(table, key, args.budget()),
        HashCodes.of(key, table.comparesByEqual()),
        key,
        value);
  }

  private static HashTable ofArguments(String kind, Arguments args) {
    if (args.count() % 2 != 0) {
      throw Failure.of(
          ErrorKind.ARITY,
          "{} takes a value after each key, but {} has none.",
          kind,
          args.get(args.count() - 1));
    }
    HashTable table = new HashTable(kind);
    for (int i = 0; i < args.count(); i += 2) {
      table = with(table, args.get(i), args.get(i + 1), args);
    }
    return table;
  }

  private static HashTable ofPairs(String kind, Arguments args) {
    HashTable table = new HashTable(kind);
    for (Value item : args.count() == 0 ? List.<Value>of() : args.items(0)) {
      if (!(item instanceof Pair pair)) {
        throw args.wrong(0, "a list of pairs");
      }
      table = with(table, pair.car(), pair.cdr(), args);
    }
    return table;
  }

  static HashTable table(Arguments args) {
    return args.get(0) instanceof HashTable.InStore mutable
        ? mutable.table()
        : args.get(0, HashTable.class, "a hash table");
  }

  private static HashTable immutable(Arguments args) {
    return args.get(0, HashTable.class, "an immutable hash table");
  }

  private static Cell cell(Arguments args) {
    return args.get(0, HashTable.InStore.class, "a mutable hash table").cell(0);
  }

  private static HashTable.@Nullable Entry entry(Arguments args) {
    return Equality.find(table(args), args.get(1), args.budget());
  }

  static Value listed(Arguments args, Function<HashTable.Entry, Value> item) {
    args.budget().spend(table(args).size());
    return Pair.list(table(args).entries().stream().map(item).toList());
  }
}
