package lkernel.types.unification;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import lkernel.core.type.Type;

/**
 * Gives types as they are shown: unknowns are T1, T2, … as they are met, and skip the user's own
 * names.
 */
public final class TypeNames {
  private final Unifier unifier;
  private final Set<String> taken;
  private final Set<String> given = new HashSet<>();
  private final Map<Type, Type> shown = new HashMap<>();
  private int last;

  public TypeNames(Unifier unifier, Set<String> taken) {
    this.unifier = unifier;
    this.taken = taken;
  }

  public Type of(Type type) {
    return unifier.copy(type, this::named, shown);
  }

  private Type named(Type.Variable variable) {
    String name = variable.name();
    if (!variable.isWritten() || !given.add(name)) {
      do {
        name = "T" + ++last;
      } while (taken.contains(name) || !given.add(name));
    }
    return new Type.Variable(name, false);
  }
}
