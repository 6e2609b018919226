package lkernel.core.type;

import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The types that were written on a form: for its variables, by their positions, and for a lambda's
 * result.
 */
public record Annotations(Map<Integer, Type> variables, @Nullable Type result) {
  public static final Annotations NONE = new Annotations(Map.of(), null);

  public boolean isEmpty() {
    return variables.isEmpty() && result == null;
  }

  public @Nullable Type of(int position) {
    return variables.get(position);
  }

  /** The annotations that are left when a let* has bound its first variable. */
  public Annotations rest() {
    return isEmpty()
        ? this
        : new Annotations(
            variables.entrySet().stream()
                .filter(entry -> entry.getKey() > 0)
                .collect(Collectors.toMap(entry -> entry.getKey() - 1, Map.Entry::getValue)),
            result);
  }
}
