package lkernel.semantics.environment;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Closure;
import lkernel.core.exp.Operand;
import lkernel.core.store.Location;
import lkernel.core.value.Compound;
import lkernel.core.value.Frame;
import lkernel.core.value.Held;
import lkernel.core.value.Thunk;
import lkernel.core.value.Value;
import lkernel.core.value.Variable;
import lkernel.terms.Locations;
import org.jspecify.annotations.Nullable;

/** Finds the frames that values keep alive. */
public final class Reachable {
  private Reachable() {}

  /**
   * What a frame's variable is now: a value, an operand that has none yet, or null before letrec
   * has given it one.
   */
  public static @Nullable Held current(Held held) {
    Held content = held instanceof Variable variable ? variable.value() : held;
    Thunk thunk = content instanceof Operand operand ? operand.thunk() : null;
    return thunk != null && thunk.value() != null ? thunk.value() : content;
  }

  /**
   * The frames that the roots lead to, but for the global one. A root is a frame, or anything that
   * one can hold.
   */
  public static Set<Frame> framesFrom(Collection<?> roots, Budget budget) {
    Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Frame> frames = new HashSet<>();
    Deque<Object> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      budget.poll();
      Object next = pending.pop();
      if (next != Frame.GLOBAL
          && !(next instanceof Value value && value.isData())
          && met.add(next)) {
        if (next instanceof Frame frame) {
          frames.add(frame);
        }
        parts(next, budget).filter(Objects::nonNull).forEach(pending::push);
      }
    }
    return frames;
  }

  private static Stream<?> parts(Object holder, Budget budget) {
    if (holder instanceof Frame frame) {
      return Stream.concat(
          Stream.of(frame.parent()),
          IntStream.range(0, frame.names().size()).mapToObj(i -> current(frame.get(i))));
    }
    if (holder instanceof Compound compound) {
      return compound.parts().stream();
    }
    if (holder instanceof Closure closure) {
      return closure.frame() != Frame.GLOBAL
          ? Stream.of(closure.frame())
          : Locations.in(closure.written(), budget).stream();
    }
    if (holder instanceof Operand operand) {
      return Stream.of(operand.frame());
    }
    return holder instanceof Location<?> location && location.value() instanceof Held content
        ? Stream.ofNullable(current(content))
        : Stream.empty();
  }
}
