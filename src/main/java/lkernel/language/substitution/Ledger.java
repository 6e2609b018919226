package lkernel.language.substitution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lkernel.core.exp.Exp;
import lkernel.core.program.Calculus;
import lkernel.core.program.Order;
import lkernel.core.value.Value;
import lkernel.language.Marking;
import lkernel.primitives.Globals;
import lkernel.semantics.Context;
import lkernel.syntax.Printer;
import lkernel.terms.Renaming;

/** The chains that have been accepted to their end, which {@code %checked} asks about. */
final class Ledger {
  private static final int MOST_ENTRIES = 2_000;

  /** The settings that decide what a step is. */
  record Rules(Calculus calculus, Order order, Renaming renaming) {
    static Rules of(Context context) {
      return new Rules(context.calculus(), context.order(), context.renaming());
    }
  }

  /**
   * An accepted chain.
   *
   * @param definitions a digest of each name that its start depends on. The values themselves are
   *     not kept, so undo can free them.
   * @param qualities which of stepwise and ordered it is
   */
  record Entry(
      Exp start, Rules rules, Map<String, Integer> definitions, Set<Marking.Option> qualities) {}

  private final Deque<Entry> entries = new ArrayDeque<>();

  void add(Entry entry) {
    entries.push(entry);
    if (entries.size() > MOST_ENTRIES) {
      entries.removeLast();
    }
  }

  Stream<Entry> entries() {
    return entries.stream();
  }

  static Map<String, Integer> digest(Exp start, Globals globals, Printer printer) {
    Map<String, Integer> digest = new HashMap<>();
    globals
        .reachableFrom(start)
        .forEach(
            name -> {
              Value value = globals.definition(name);
              digest.put(name, value == null ? 0 : printer.text(value).hashCode());
            });
    return digest;
  }
}
