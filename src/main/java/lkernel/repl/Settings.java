package lkernel.repl;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import lkernel.core.Limit;
import lkernel.core.Order;
import lkernel.terms.Renaming;
import org.jspecify.annotations.Nullable;

/**
 * How cells are read, evaluated and shown.
 *
 * @param limits the limits that the user has set
 * @param views the views that take the place of each result
 */
record Settings(
    Language language,
    Order order,
    Renaming renaming,
    Map<Limit, Long> limits,
    Set<ViewKind> views) {
  static final Settings DEFAULT =
      new Settings(Language.L3, Order.APPLICATIVE, Renaming.NEEDED, Map.of(), Set.of());

  long limit(Limit limit) {
    return limits.getOrDefault(limit, limit.standard());
  }

  Settings with(Language choice) {
    return new Settings(choice, order, renaming, limits, views);
  }

  Settings with(Order choice) {
    return new Settings(language, choice, renaming, limits, views);
  }

  Settings with(Renaming choice) {
    return new Settings(language, order, choice, limits, views);
  }

  /** Sets a limit, or with no amount gives it its default again. */
  Settings with(Limit limit, @Nullable Long amount) {
    Map<Limit, Long> changed = new HashMap<>(limits);
    changed.compute(limit, (key, old) -> amount);
    return new Settings(language, order, renaming, Map.copyOf(changed), views);
  }

  Settings with(ViewKind view, boolean on) {
    Set<ViewKind> changed = new LinkedHashSet<>(views);
    if (on) {
      changed.add(view);
    } else {
      changed.remove(view);
    }
    return new Settings(language, order, renaming, limits, Collections.unmodifiableSet(changed));
  }
}
