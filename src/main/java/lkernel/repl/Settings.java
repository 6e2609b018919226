package lkernel.repl;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import lkernel.core.Calculus;
import lkernel.core.Order;
import lkernel.core.budget.Limit;
import lkernel.terms.Renaming;
import org.jspecify.annotations.Nullable;

/**
 * How cells are read, evaluated and shown.
 *
 * @param reduce how far the lambda calculus is reduced, whichever language is in force
 * @param limits the limits that the user has set
 * @param views the views that take the place of each result
 */
record Settings(
    Language language,
    Order order,
    Renaming renaming,
    Calculus reduce,
    Map<Limit, Long> limits,
    Set<ViewKind> views) {
  static final Settings DEFAULT =
      new Settings(
          Language.L3, Order.APPLICATIVE, Renaming.NEEDED, Calculus.WEAK, Map.of(), Set.of());

  private static final long LAMBDA_STEPS = 10_000_000;

  Calculus calculus() {
    return language == Language.LAMBDA ? reduce : Calculus.SCHEME;
  }

  long limit(Limit limit) {
    return limits.getOrDefault(
        limit,
        limit == Limit.STEPS && language == Language.LAMBDA ? LAMBDA_STEPS : limit.standard());
  }

  /** Showing less is no reason to search or work less, so a low limit does not count here. */
  long shownOrStandard() {
    return Math.max(Limit.SHOWN.standard(), limit(Limit.SHOWN));
  }

  Settings with(Language choice) {
    return new Settings(choice, order, renaming, reduce, limits, views);
  }

  Settings with(Order choice) {
    return new Settings(language, choice, renaming, reduce, limits, views);
  }

  Settings with(Renaming choice) {
    return new Settings(language, order, choice, reduce, limits, views);
  }

  Settings with(Calculus choice) {
    return new Settings(language, order, renaming, choice, limits, views);
  }

  /** Sets a limit, or with no amount gives it its default again. */
  Settings with(Limit limit, @Nullable Long amount) {
    Map<Limit, Long> changed = new HashMap<>(limits);
    changed.compute(limit, (key, old) -> amount);
    return new Settings(language, order, renaming, reduce, Map.copyOf(changed), views);
  }

  Settings with(ViewKind view, boolean on) {
    Set<ViewKind> changed = new LinkedHashSet<>(views);
    if (on) {
      changed.add(view);
    } else {
      changed.remove(view);
    }
    return new Settings(
        language, order, renaming, reduce, limits, Collections.unmodifiableSet(changed));
  }
}
