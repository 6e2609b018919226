package lkernel.types.unification;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.type.Type;
import org.jspecify.annotations.Nullable;

/** Makes types equal by binding variables. It is the fast way: no type is ever copied. */
public final class Unifier {
  /**
   * The nodes that one definition or expression may visit, besides an allowance for each of its
   * own.
   */
  private static final long MOST_WORK = 300_000;

  private static final long WORK_PER_NODE = 100;

  /** Why two types cannot be equal. If the first is a variable, it would have to hold itself. */
  public record Clash(Type first, Type second) {}

  private final Budget budget;
  private final Map<Type, Type> bindings = new HashMap<>();
  private final Deque<Type> trail = new ArrayDeque<>();

  /**
   * Variables in the types of things that can be assigned. Each stands for one type, and is never
   * made polymorphic.
   */
  private final Set<Type> weak = new HashSet<>();

  private long workLeft = MOST_WORK;

  public Unifier(Budget budget) {
    this.budget = budget;
  }

  public void startWork() {
    workLeft = MOST_WORK;
  }

  /** Counts a node of the program. */
  public void allowWork() {
    budget.poll();
    workLeft += WORK_PER_NODE;
  }

  public void work() {
    budget.poll();
    if (--workLeft < 0) {
      throw tooLarge();
    }
  }

  public static Failure tooLarge() {
    return Failure.limit("A type has grown too large.")
        .hint("This limit is fixed. A type can double with each definition or variable.");
  }

  /** The type, or what it is bound to, as far as its outermost constructor. */
  public Type head(Type type) {
    Type found = type;
    for (Type next = bindings.get(found); next != null; next = bindings.get(found)) {
      work();
      found = next;
    }
    return found;
  }

  /** Null if the two are now equal. Otherwise nothing has changed. */
  public @Nullable Clash unify(Type a, Type b) {
    trail.clear();
    Clash clash = match(a, b);
    if (clash != null) {
      trail.forEach(bindings::remove);
    } else {
      trail.stream().filter(weak::contains).toList().forEach(this::weaken);
    }
    return clash;
  }

  private @Nullable Clash match(Type first, Type second) {
    work();
    Type a = head(first);
    Type b = head(second);
    if (a.equals(b)) {
      return null;
    }
    // Of two variables, the one that the user named stays.
    if (b instanceof Type.Variable variable
        && !(a instanceof Type.Variable && variable.isWritten())) {
      return bind(variable, a);
    }
    if (a instanceof Type.Variable variable) {
      return bind(variable, b);
    }
    List<Type[]> parts = Lists.alignedParts(a, b);
    if (parts == null) {
      return new Clash(a, b);
    }
    for (Type[] pair : parts) {
      Clash clash = match(pair[0], pair[1]);
      if (clash != null) {
        return clash;
      }
    }
    return null;
  }

  private @Nullable Clash bind(Type.Variable variable, Type type) {
    if (variablesIn(type).contains(variable)) {
      List<Type> items = Lists.itemsBefore(variable, type, this::head);
      if (items.isEmpty() || variablesIn(items.get(0)).contains(variable)) {
        return new Clash(variable, type);
      }
      Type list = Type.of(Type.LIST, ((Type.Constructed) type).origin(), items.get(0));
      bindings.put(variable, list);
      trail.push(variable);
      return match(list, type);
    }
    bindings.put(variable, type);
    trail.push(variable);
    return null;
  }

  Set<Type> variablesIn(Type type) {
    Set<Type> met = new LinkedHashSet<>();
    collect(type, met);
    met.removeIf(each -> each instanceof Type.Constructed);
    return met;
  }

  private void collect(Type type, Set<Type> met) {
    work();
    Type head = head(type);
    if (met.add(head)) {
      head.parts().forEach(part -> collect(part, met));
    }
  }

  public void weaken(Type type) {
    weak.addAll(variablesIn(type));
  }

  public boolean isPolymorphic(Type type) {
    return !weak.containsAll(variablesIn(type));
  }

  /** A use of a definition's type: its variables are fresh, but for the weak ones. */
  public Type instance(Type type) {
    return copy(
        type,
        variable -> weak.contains(variable) ? variable : Type.Variable.fresh(),
        new HashMap<>());
  }

  /** The type with its bindings filled in, and something else for each variable that is left. */
  public Type copy(Type type, Function<Type.Variable, Type> replacement, Map<Type, Type> copies) {
    work();
    Type head = head(type);
    Type copy = copies.get(head);
    if (copy == null) {
      List<Type> parts = new ArrayList<>();
      head.parts().forEach(part -> parts.add(copy(part, replacement, copies)));
      copy =
          head instanceof Type.Constructed built
              ? Lists.folded(built.with(parts), this::work)
              : replacement.apply((Type.Variable) head);
      copies.put(head, copy);
    }
    return copy;
  }
}
