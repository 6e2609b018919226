package lkernel.language;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lkernel.core.budget.Limit;
import lkernel.core.program.Namespace;
import lkernel.core.program.Order;
import lkernel.language.settings.Choice;
import lkernel.language.settings.Key;
import lkernel.language.settings.KeyedValues;
import lkernel.language.settings.ViewKind;
import lkernel.terms.Renaming;
import lkernel.view.Show;
import org.jspecify.annotations.Nullable;

/** How cells are read, evaluated and shown. */
public record Settings(Language language, KeyedValues values) {
  public static final Choice<Order> ORDER =
      Choice.of(
              "order",
              "Sets when an operand is evaluated: before the call (also value, cbv, eager), each time it is needed (also name, cbn), or at most once.",
              List.of(Order.values()),
              Order::label)
          .alsoCalled(Order.APPLICATIVE, "value", "cbv", "eager")
          .alsoCalled(Order.NORMAL, "name", "cbn")
          .refusing(
              "lazy",
              "lazy means normal in one textbook and need in another, so choose one of those.",
              "normal evaluates an operand each time it is needed, and need at most once.");
  public static final Choice<Renaming> RENAMING =
      Choice.of(
          "renaming",
          "Sets when substitution renames bound variables. never shows what capture does.",
          List.of(Renaming.values()),
          Renaming::label);

  public static final Key<Show> SHOW = new Key<>(() -> Show.ALL);

  public static final Key<Namespace> NAMESPACE = new Key<>(() -> Namespace.TOP);
  public static final Key<Boolean> TYPED = new Key<>(() -> false);

  /** Whether a whole source file is being run, which goes on after a failed check. */
  public static final Key<Boolean> IN_A_FILE = new Key<>(() -> false);

  private static final long STEPS_IN_A_TEST = 10_000_000;
  private static final Key<Map<Limit, Long>> LIMITS = new Key<>(Map::of);
  private static final Key<Set<ViewKind>> VIEWS = new Key<>(Set::of);

  public <T> T get(Choice<T> choice) {
    return values.has(choice.key()) ? values.get(choice.key()) : language.standard(choice);
  }

  public Show show() {
    return values.get(SHOW);
  }

  public long limit(Limit limit) {
    return limitOr(limit, language.standard(limit));
  }

  /** The limit that the user has set, for work that has a default of its own. */
  public long limitOr(Limit limit, long standard) {
    return values.get(LIMITS).getOrDefault(limit, standard);
  }

  /** The shown limit as a bound on work. Showing less is no reason to search less. */
  public long shownOrStandard() {
    return Math.max(Limit.SHOWN.standard(), limit(Limit.SHOWN));
  }

  /** The views that take the place of each result. */
  public Set<ViewKind> views() {
    return values.get(VIEWS);
  }

  public Settings with(Language other) {
    return new Settings(other, values);
  }

  public <T> Settings with(Key<T> key, T value) {
    return new Settings(language, values.with(key, value));
  }

  /** Sets a limit, or with no amount gives it its default again. */
  public Settings with(Limit limit, @Nullable Long amount) {
    Map<Limit, Long> changed = new HashMap<>(values.get(LIMITS));
    changed.compute(limit, (key, old) -> amount);
    return with(LIMITS, Map.copyOf(changed));
  }

  public Settings with(ViewKind view, boolean on) {
    Set<ViewKind> changed = new LinkedHashSet<>(views());
    if (on) {
      changed.add(view);
    } else {
      changed.remove(view);
    }
    return with(VIEWS, Collections.unmodifiableSet(changed));
  }

  /** The same with a limit on steps, so that a test of a loop ends. */
  public Settings forTesting() {
    return with(Limit.STEPS, limitOr(Limit.STEPS, STEPS_IN_A_TEST)).with(IN_A_FILE, false);
  }
}
