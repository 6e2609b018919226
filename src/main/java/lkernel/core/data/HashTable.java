package lkernel.core.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.store.Store;
import lkernel.core.type.Type;
import lkernel.core.value.Compound;
import lkernel.core.value.Names;
import lkernel.core.value.Num;
import lkernel.core.value.Value;
import lkernel.core.value.ValueWriter;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/**
 * An immutable hash table. Its entries are listed in the order in which their keys were first put
 * in.
 */
public final class HashTable implements Compound.Immutable {
  /** {@code serial} gives the order, and {@code next} is another entry with the same code. */
  public record Entry(int code, Value key, Value value, long serial, @Nullable Entry next) {}

  /** hash, hasheq or hasheqv. */
  private final String kind;

  private final @Nullable Object trie;
  private final int size;
  private final long nextSerial;
  private @Nullable Names names;

  public HashTable(String kind) {
    this(kind, null, 0, 0);
  }

  private HashTable(String kind, @Nullable Object trie, int size, long nextSerial) {
    this.kind = kind;
    this.trie = trie;
    this.size = size;
    this.nextSerial = nextSerial;
    Platform.CURRENT.allocated(2 * Platform.OBJECT_BYTES);
  }

  public String kind() {
    return kind;
  }

  public boolean comparesByEqual() {
    return kind.equals("hash");
  }

  public int size() {
    return size;
  }

  /** The first of the entries whose keys have this code. */
  public @Nullable Entry at(int code) {
    return HashTrie.at(trie, code);
  }

  /** The entry of a key that is compared with {@code equals}. */
  public @Nullable Entry find(int code, Object key) {
    Entry entry = at(code);
    while (entry != null && !key.equals(entry.key())) {
      entry = entry.next();
    }
    return entry;
  }

  /** {@code old} is the key's entry, if it has one. With no value, the key is removed. */
  public HashTable with(@Nullable Entry old, int code, Value key, @Nullable Value value) {
    Entry entries = at(code);
    if (old != null) {
      Entry others = old.next();
      for (; entries != null && entries.serial() != old.serial(); entries = entries.next()) {
        others = new Entry(code, entries.key(), entries.value(), entries.serial(), others);
      }
      entries = others;
    }
    if (value != null) {
      entries = new Entry(code, key, value, old == null ? nextSerial : old.serial(), entries);
    }
    int growth = (value == null ? 0 : 1) - (old == null ? 0 : 1);
    return new HashTable(
        kind, HashTrie.with(trie, code, entries, 0), size + growth, nextSerial + 1);
  }

  public List<Entry> entries() {
    List<Entry> all = new ArrayList<>(size);
    HashTrie.addTo(trie, all);
    all.sort(Comparator.comparingLong(Entry::serial));
    return all;
  }

  @Override
  public List<Value> parts() {
    return entries().stream().flatMap(entry -> Stream.of(entry.key(), entry.value())).toList();
  }

  @Override
  public Value with(List<Value> parts) {
    HashTable table = new HashTable(kind);
    Iterator<Value> others = parts.iterator();
    for (Entry entry : entries()) {
      table = table.with(null, entry.code(), others.next(), others.next());
    }
    return table;
  }

  @Override
  public Names names() {
    if (names == null) {
      names =
          Names.union(
              Stream.concat(Stream.of(Names.of("list")), parts().stream().map(Value::names))
                  .toArray(Names[]::new));
    }
    return names;
  }

  @Override
  public boolean isData() {
    return false;
  }

  @Override
  public boolean isSame(Value other) {
    return this == other;
  }

  @Override
  public Construction construction() {
    return new Construction(kind, parts());
  }

  @Override
  public Construction asCall() {
    return new Construction(
        kind,
        inPrintOrder().stream().flatMap(entry -> Stream.of(entry.key(), entry.value())).toList());
  }

  @Override
  public String typeName() {
    return "Hash";
  }

  @Override
  public void print(ValueWriter out) {
    out.group(
        "#" + kind + "(",
        inPrintOrder().stream()
            .<Value>map(entry -> new Association(entry.key(), entry.value()))
            .toList(),
        ")");
  }

  /** Racket sorts the keys, if they are all of kinds that have an order. */
  private List<Entry> inPrintOrder() {
    List<Entry> entries = entries();
    if (entries.stream().allMatch(entry -> rank(entry.key()) >= 0)) {
      entries.sort(
          Comparator.comparing(
              Entry::key,
              Comparator.comparingInt(HashTable::rank)
                  .thenComparingDouble(HashTable::magnitude)
                  .thenComparing(HashTable::text)));
    }
    return entries;
  }

  private static int rank(Value key) {
    return List.of(Type.BOOLEAN, "char", Type.NUMBER, Type.SYMBOL, Type.STRING)
        .indexOf(key.typeName());
  }

  private static double magnitude(Value key) {
    if (key instanceof Num number) {
      return number.toDouble();
    }
    return key instanceof Char character ? character.code() : Boolean.compare(key.isTrue(), false);
  }

  private static String text(Value key) {
    if (key instanceof Symbol symbol) {
      return symbol.name();
    }
    return key instanceof Str string ? string.text() : "";
  }

  /** An entry as it prints: with its dot, even before a list. */
  private record Association(Value key, Value value) implements Atom {
    @Override
    public String typeName() {
      return Type.PAIR;
    }

    @Override
    public void print(ValueWriter out) {
      out.text("(");
      out.part(key);
      out.text(" . ");
      out.part(value);
      out.text(")");
    }
  }

  /** A mutable one: a cell that holds a table. */
  public static final class InStore extends Changeable {
    public InStore(HashTable table, Store store) {
      super("hash", List.of(table), store);
    }

    public HashTable table() {
      return (HashTable) at(0);
    }

    @Override
    public InStore blankCopy(Store store) {
      return new InStore(table(), store);
    }

    @Override
    public Construction asCall() {
      return table().asCall();
    }

    @Override
    public String typeName() {
      return "MutableHash";
    }

    @Override
    public void print(ValueWriter out) {
      table().print(out);
    }
  }
}
