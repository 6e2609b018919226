package lkernel.syntax.scheme.print;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import lkernel.core.value.Compound;
import lkernel.core.value.Value;

/**
 * What must be known of a whole value before its start is written: where its cycles are, and which
 * parts cannot be quoted.
 */
final class ValueSurvey {
  /** More than any printout has room for. */
  private static final int MOST_COMPOUNDS = 1_000_000;

  private final Set<Value> cyclic = identities();
  private final Set<Value> unquotable = identities();

  ValueSurvey() {}

  ValueSurvey(Value whole) {
    Set<Value> met = identities();
    Set<Value> open = identities();
    Deque<Map.Entry<Compound, Iterator<Value>>> path = new ArrayDeque<>();
    for (Value next = whole; next != null || !path.isEmpty(); ) {
      if (Compound.now(next) instanceof Compound compound
          && compound.isTransparent()
          && !compound.isData()) {
        if (open.contains(compound)) {
          cyclic.add(compound);
        } else if (met.size() < MOST_COMPOUNDS && met.add(compound)) {
          open.add(compound);
          path.push(Map.entry(compound, compound.parts().iterator()));
        }
      }
      while (!path.isEmpty() && !path.element().getValue().hasNext()) {
        Compound done = path.pop().getKey();
        open.remove(done);
        if (!done.isQuotable() || done.parts().stream().anyMatch(this::needsCall)) {
          unquotable.add(done);
        }
      }
      next = path.isEmpty() ? null : path.element().getValue().next();
    }
  }

  private static Set<Value> identities() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  boolean isCyclic(Value value) {
    return !cyclic.isEmpty() && cyclic.contains(Compound.now(value));
  }

  boolean needsCall(Value value) {
    return (value instanceof Compound compound && !compound.isQuotable())
        || (!unquotable.isEmpty() && unquotable.contains(Compound.now(value)));
  }
}
