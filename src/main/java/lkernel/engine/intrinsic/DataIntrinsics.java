package lkernel.engine.intrinsic;

import static lkernel.engine.intrinsic.Intrinsics.binary;
import static lkernel.engine.intrinsic.Intrinsics.unary;
import static lkernel.engine.intrinsic.Intrinsics.wide;

import lkernel.core.data.Changeable;
import lkernel.core.data.HashTable;
import lkernel.core.data.Range;
import lkernel.core.data.Vector;
import lkernel.core.store.Store;
import lkernel.core.value.Box;
import lkernel.core.value.Num;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/** The intrinsics for boxes, vectors, hash tables, and the sequences of a {@code for}. */
final class DataIntrinsics {
  private DataIntrinsics() {}

  static void add() {
    unary("unbox", (a, same) -> a instanceof Box box ? box.value() : null);
    wide(
        "set-box!",
        (args, store) -> {
          if (!(args[0] instanceof Box box)) {
            return null;
          }
          store.assign(box, (Value) args[1]);
          return Value.Constant.VOID;
        });
    Intrinsics.UNARY.put(
        "vector-length",
        new Intrinsic.Counting(
            a -> a instanceof Vector.InStore vector ? vector.size() : Intrinsic.Counting.NONE,
            (a, same) -> null));
    Intrinsics.indexed(
        "vector-ref",
        (a, n, same, store) ->
            a instanceof Vector.InStore vector && n >= 0 && n < vector.size()
                ? vector.at((int) n)
                : null);
    Intrinsics.indexed(
        "vector-set!",
        (a, n, item, store) ->
            a instanceof Vector.InStore vector && n >= 0 && n < vector.size()
                ? assign(vector, (int) n, item, store)
                : null);
    addTables();
    addSequences();
  }

  private static void addSequences() {
    unary(
        "#%more?",
        (a, same) -> {
          if (a instanceof Range range) {
            return range.hasSmallIntegers() ? Value.Bool.of(range.goesOn()) : null;
          }
          return Value.Bool.of(a instanceof Pair);
        });
    Intrinsics.UNARY.put(
        "#%item",
        new Intrinsic.Counting(
            a ->
                a instanceof Range range
                        && range.hasSmallIntegers()
                        && range.course().vector() == null
                    ? range.position()
                    : Intrinsic.Counting.NONE,
            (a, same) -> a instanceof Range range ? range.item() : ListIntrinsics.car(a)));
    unary(
        "#%next",
        (a, same) ->
            a instanceof Range range && range.hasSmallIntegers()
                ? range.rest()
                : ListIntrinsics.cdr(a));
  }

  private static void addTables() {
    binary(
        "hash-has-key?",
        (a, key) -> {
          HashTable table = tableFor(a, key);
          return table == null ? null : Value.Bool.of(entry(table, key) != null);
        });
    binary(
        "#%hash-get",
        (a, key) -> {
          HashTable table = tableFor(a, key);
          HashTable.Entry entry = table == null ? null : entry(table, key);
          return entry == null ? null : entry.value();
        });
    wide("hash-set", (args, store) -> args[0] instanceof HashTable ? changed(args) : null);
    wide(
        "hash-set!",
        (args, store) ->
            args[0] instanceof HashTable.InStore table
                ? assign(table, 0, changed(args), store)
                : null);
  }

  static @Nullable Value assign(
      Changeable whole, int position, @Nullable Object part, Store store) {
    if (part == null) {
      return null;
    }
    whole.assign(position, part, store);
    return Value.Constant.VOID;
  }

  /** Null unless the key is one that every kind of table compares with {@code equals}. */
  private static @Nullable HashTable tableFor(Object table, Object key) {
    if (!(key instanceof Num.Int || key instanceof Value.Symbol || key instanceof Value.Str)) {
      return null;
    }
    if (table instanceof HashTable.InStore mutable) {
      return mutable.table();
    }
    return table instanceof HashTable immutable ? immutable : null;
  }

  private static HashTable.@Nullable Entry entry(HashTable table, Object key) {
    return table.find(key.hashCode(), key);
  }

  /** Takes a table, a key and its new value. */
  private static @Nullable HashTable changed(Object[] args) {
    HashTable table = tableFor(args[0], args[1]);
    return table == null
        ? null
        : table.with(entry(table, args[1]), args[1].hashCode(), (Value) args[1], (Value) args[2]);
  }
}
