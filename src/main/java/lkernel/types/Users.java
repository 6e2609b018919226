package lkernel.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.type.Type;
import lkernel.types.unification.Unifier;

/** Which definitions mention each name, and so lose their types when it is defined again. */
final class Users {
  private final Map<String, Set<Definition>> byName = new HashMap<>();
  private final Unifier unifier;
  private final Set<String> assigned;

  Users(Unifier unifier, Set<String> assigned) {
    this.unifier = unifier;
    this.assigned = assigned;
  }

  void add(Definition user) {
    user.mentions
        .list()
        .forEach(used -> byName.computeIfAbsent(used, key -> new HashSet<>()).add(user));
  }

  boolean existFor(String name) {
    return byName.containsKey(name);
  }

  /** Forgets the types of all that uses a name that has been defined again. */
  void outdate(Definition old, Definition replacement) {
    Set<Definition> met =
        new HashSet<>(
            old.mentions.contains(old.name) || replacement.mentions.hasLambda()
                ? Set.of()
                : Set.of(replacement));
    for (Deque<String> pending = new ArrayDeque<>(List.of(old.name)); !pending.isEmpty(); ) {
      for (Definition user : byName.getOrDefault(pending.pop(), Set.of())) {
        if (user.type != null && met.add(user)) {
          if (user.isInferredOnDemand()) {
            user.earlier = assigned.contains(user.name) ? user.type : null;
            user.type = null;
            user.failure = null;
          } else if (old.type != null && mayHoldProcedure(user.type)) {
            user.replaced.putIfAbsent(old.name, old.type);
          } else {
            continue;
          }
          pending.push(user.name);
        }
      }
    }
  }

  private boolean mayHoldProcedure(Type type) {
    unifier.work();
    Type head = unifier.head(type);
    return head instanceof Type.Variable
        || head.is(Type.ARROW)
        || head.parts().stream().anyMatch(this::mayHoldProcedure);
  }
}
