package lkernel.view.environment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lkernel.core.data.Frozen;
import lkernel.core.data.HashTable;
import lkernel.core.data.Label;
import lkernel.core.data.Promise;
import lkernel.core.data.Struct;
import lkernel.core.data.Vector;
import lkernel.core.value.Compound;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;

/**
 * Decides which compounds are pictures with arrows to them, and not just text: those that are
 * shared or can change, and whatever holds one.
 */
final class SharedData {
  private static final int MOST_LOOKED_AT = 2_000;
  private static final int MOST_PARTS = 8;

  private final Set<Object> pictured = identities();

  /**
   * The first list of roots whose shared data fits in so many pictures decides. What follows a
   * shared pair is drawn too, if that fits.
   */
  SharedData(List<List<Value>> choicesOfRoots, int most) {
    for (List<Value> roots : choicesOfRoots) {
      List<Value> shared = new ArrayList<>();
      Set<Object> met = identities();
      walk(
          roots,
          compound -> {
            boolean isNew = met.add(identity(compound));
            if (!isNew || Compound.now(compound) instanceof Compound.Mutable) {
              shared.add(compound);
            }
            return isNew;
          });
      pictured.clear();
      walk(shared, compound -> pictured.add(identity(compound)));
      if (pictured.size() > most) {
        pictured.clear();
        shared.forEach(compound -> pictured.add(identity(compound)));
      }
      if (pictured.size() <= most) {
        return;
      }
    }
  }

  private static Set<Object> identities() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** What two references to one value have in common. */
  static Object identity(Value value) {
    if (value instanceof Pair pair) {
      return pair.identity();
    }
    return value instanceof Frozen frozen ? frozen.identity() : value;
  }

  /** {@code enters} is told of each reference to a compound. */
  private static void walk(List<Value> roots, Predicate<Compound> enters) {
    Deque<Value> pending = new ArrayDeque<>(roots);
    for (int i = 0; i < MOST_LOOKED_AT && !pending.isEmpty(); i++) {
      if (pending.remove() instanceof Compound compound
          && !(compound instanceof HashTable)
          && enters.test(compound)) {
        compound.parts().stream().limit(MOST_PARTS).forEach(pending::add);
      }
    }
  }

  boolean isPictured(Value value) {
    Set<Object> met = identities();
    List<Value> found = new ArrayList<>();
    walk(
        List.of(value),
        compound -> {
          if (pictured.contains(identity(compound))
              || Compound.now(compound) instanceof Compound.Mutable) {
            found.add(compound);
          }
          return found.isEmpty() && met.add(identity(compound));
        });
    return !found.isEmpty();
  }

  /**
   * What each cell of a compound's picture holds now. Any but a pair or a box starts with a word
   * for what it is.
   */
  static List<Value> cells(Compound compound) {
    if (compound instanceof Promise promise) {
      return List.of(new Label(promise.isForced() ? "forced" : "waiting"), promise.content());
    }
    List<Value> cells = new ArrayList<>(compound.parts().stream().limit(MOST_PARTS).toList());
    if (compound.parts().size() > MOST_PARTS) {
      cells.add(new Label("…"));
    }
    if (compound instanceof Struct struct) {
      cells.add(0, new Label(struct.type().name()));
    } else if (compound instanceof Vector) {
      cells.add(0, new Label("vector"));
    }
    return cells;
  }
}
