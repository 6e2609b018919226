package lkernel.terms.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Compound;
import lkernel.core.value.Value;
import org.jspecify.annotations.Nullable;

/** Terms that have been met, each with a note, found again up to renaming. */
public final class AlphaMap<T> {
  private record Entry<T>(Exp term, T note) {}

  private static final int MAX_DEPTH = 20_000;

  private final Budget budget;
  private final Map<Integer, List<Entry<T>>> byShape = new HashMap<>();

  /** Successive terms share most of their parts, so each part is hashed once. */
  private final IdentityHashMap<Object, Integer> shapes = new IdentityHashMap<>();

  public AlphaMap(Budget budget) {
    this.budget = budget;
  }

  /** The note of an equivalent term met before; if there is none, this term is kept instead. */
  public @Nullable T meet(Exp term, T note) {
    return meet(term, new int[0], note);
  }

  /**
   * The same for the result of a step. The forms on the path to the redex are new at every step, so
   * their hashes are not kept.
   */
  public @Nullable T meet(Exp term, int[] rebuilt, T note) {
    List<Entry<T>> similar =
        byShape.computeIfAbsent(shapeAlong(term, rebuilt, 0), key -> new ArrayList<>());
    for (Entry<T> entry : similar) {
      if (Alpha.equivalent(entry.term(), term, budget)) {
        return entry.note();
      }
    }
    similar.add(new Entry<>(term, note));
    return null;
  }

  public void clear() {
    byShape.clear();
  }

  /** Forgets a term that {@link #meet} kept. */
  public void forget(Exp term) {
    byShape.getOrDefault(shape(term, 0), new ArrayList<>()).removeIf(entry -> entry.term() == term);
  }

  private int shapeAlong(Exp whole, int[] path, int depth) {
    if (depth == path.length || whole instanceof Exp.Leaf || depth > MAX_DEPTH) {
      return shape(whole, depth);
    }
    Exp exp = Exp.unshared(whole);
    List<Exp> children = exp.children();
    int shape = exp.getClass().getName().hashCode();
    for (int i = 0; i < children.size(); i++) {
      shape =
          mix(
              shape,
              i == path[depth]
                  ? shapeAlong(children.get(i), path, depth + 1)
                  : shape(children.get(i), depth + 1));
    }
    return shape;
  }

  /** A hash that ignores names, so that terms that differ by renaming have the same one. */
  private int shape(Exp whole, int depth) {
    Exp exp = Exp.unshared(whole);
    if (exp instanceof Exp.Lit lit) {
      return shape(lit.value(), depth);
    }
    if (exp instanceof Exp.VarRef variable && !variable.redefinable()) {
      // Keeps the built-in map apart from a map that the user has defined.
      return 1;
    }
    Integer known =
        exp.children().isEmpty() || depth > MAX_DEPTH ? Integer.valueOf(0) : shapes.get(exp);
    if (known != null) {
      return known;
    }
    budget.poll();
    int shape = exp.getClass().getName().hashCode();
    for (Exp child : exp.children()) {
      shape = mix(shape, shape(child, depth + 1));
    }
    shapes.put(exp, shape);
    return shape;
  }

  private int shape(Value value, int depth) {
    if (!(Compound.now(value) instanceof Compound.Immutable compound)) {
      return value.isProcedure() ? 0 : Objects.hashCode(Compound.now(value));
    }
    Integer known = depth > MAX_DEPTH ? Integer.valueOf(0) : shapes.get(compound);
    if (known != null) {
      return known;
    }
    int shape = 1;
    for (Value part : compound.parts()) {
      shape = mix(shape, shape(part, depth + 1));
    }
    shapes.put(compound, shape);
    return shape;
  }

  private static int mix(int hash, int part) {
    return Integer.rotateLeft(hash, 13) * 0x9E3779B1 + part;
  }
}
