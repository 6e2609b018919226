package lkernel.types.unification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lkernel.core.type.Type;
import org.jspecify.annotations.Nullable;

/** The one circular type that is allowed: (List A) is the same as (Pair A (List A)). */
final class Lists {
  private Lists() {}

  /** The parts that must be equal for two constructed types to be; null if they cannot be. */
  static @Nullable List<Type[]> alignedParts(Type a, Type b) {
    boolean mixed = (a.is(Type.LIST) && b.is(Type.PAIR)) || (a.is(Type.PAIR) && b.is(Type.LIST));
    List<Type> left = mixed ? unfolded(a) : a.parts();
    List<Type> right = mixed ? unfolded(b) : b.parts();
    return (mixed || a.name().equals(b.name())) && left.size() == right.size()
        ? IntStream.range(0, left.size())
            .mapToObj(i -> new Type[] {left.get(i), right.get(i)})
            .toList()
        : null;
  }

  private static List<Type> unfolded(Type type) {
    return type.is(Type.LIST) ? List.of(type.parts().get(0), type) : type.parts();
  }

  /** The cars of a chain of pairs whose last cdr is the variable. Empty for any other type. */
  static List<Type> itemsBefore(Type.Variable end, Type type, UnaryOperator<Type> head) {
    List<Type> items = new ArrayList<>();
    Type rest = head.apply(type);
    for (; rest.is(Type.PAIR); rest = head.apply(rest.parts().get(1))) {
      items.add(rest.parts().get(0));
    }
    return rest.equals(end) ? items : List.of();
  }

  /** (List A) for (Pair A (List A)), and any other type as it is. */
  static Type folded(Type type, Runnable work) {
    return type.is(Type.PAIR)
            && type.parts().get(1).is(Type.LIST)
            && same(type.parts().get(0), type.parts().get(1).parts().get(0), work)
        ? type.parts().get(1)
        : type;
  }

  /** Compares types that are folded, and whose variables are not bound. */
  static boolean same(Type a, Type b, Runnable work) {
    work.run();
    return a.equals(b)
        || (a instanceof Type.Constructed
            && b.is(a.name())
            && a.parts().size() == b.parts().size()
            && IntStream.range(0, a.parts().size())
                .allMatch(i -> same(a.parts().get(i), b.parts().get(i), work)));
  }
}
