package lkernel.core.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import lkernel.core.value.Compound;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;

/** Hash codes that agree with {@code equal?}, or with {@code eq?}. */
public final class HashCodes {
  /** A key may be huge, or hold itself. */
  private static final int MOST_PARTS = 64;

  private HashCodes() {}

  public static int of(Value key, boolean byEqual) {
    if (!(key instanceof Compound compound)) {
      return key instanceof Value.Atom ? key.hashCode() : 0;
    }
    if (!byEqual || !compound.isTransparent()) {
      Object identity = key instanceof Frozen frozen ? frozen.identity() : key;
      return System.identityHashCode(key instanceof Pair pair ? pair.identity() : identity);
    }
    int code = 1;
    Deque<Value> pending = new ArrayDeque<>(List.of(key));
    for (int met = 0; met < MOST_PARTS && !pending.isEmpty(); met++) {
      Value part = pending.remove();
      if (part instanceof Compound inner && inner.isTransparent()) {
        (part instanceof HashTable ? Stream.<Value>empty() : inner.parts().stream())
            .limit(MOST_PARTS)
            .forEach(pending::add);
      } else {
        code = (code + of(part, false)) * 0x9E3779B1;
      }
    }
    return code ^ (code >>> 16);
  }
}
