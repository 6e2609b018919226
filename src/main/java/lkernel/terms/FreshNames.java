package lkernel.terms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.value.Names;

/** Gives names such as y__1, with the smallest number that clashes with none in some terms. */
public final class FreshNames {
  private static final String SEPARATOR = "__";

  private final List<Exp> involved;
  private final Budget budget;
  private final Predicate<String> alsoTaken;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private final List<Rename> renames = new ArrayList<>();

  FreshNames(List<Exp> involved, Predicate<String> alsoTaken, Budget budget) {
    this.involved = involved;
    this.budget = budget;
    this.alsoTaken = alsoTaken;
  }

  /** The name without the number that renaming gave it. */
  public static String stem(String name) {
    int digits = name.length();
    while (digits > 0 && name.charAt(digits - 1) >= '0' && name.charAt(digits - 1) <= '9') {
      digits--;
    }
    int end = digits - SEPARATOR.length();
    return digits < name.length() && end > 0 && name.startsWith(SEPARATOR, end)
        ? name.substring(0, end)
        : name;
  }

  /** The number of a name that differs from its {@link #stem}. */
  public static String number(String name) {
    return name.substring(stem(name).length() + SEPARATOR.length());
  }

  public static String numbered(String stem, int number) {
    return stem + SEPARATOR + number;
  }

  String replace(String name) {
    if (renames.isEmpty()) {
      collectNames();
    }
    String stem = stem(name);
    String fresh;
    do {
      fresh = numbered(stem, lastNumbers.merge(stem, 1, Integer::sum));
    } while (alsoTaken.test(fresh) || !taken.add(fresh));
    renames.add(new Rename(name, fresh));
    return fresh;
  }

  List<Rename> renames() {
    return List.copyOf(renames);
  }

  /**
   * Gathers the names that are taken. It waits until a fresh name is wanted, since most
   * substitutions need none.
   */
  private void collectNames() {
    Set<Exp> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Exp> pending = new ArrayDeque<>(involved);
    for (Exp exp : involved) {
      taken.addAll(exp.names().list());
    }
    while (!pending.isEmpty()) {
      budget.poll();
      Exp exp = pending.pop();
      if (seen.add(exp)) {
        taken.addAll(exp.binders());
        pending.addAll(exp.children());
      }
    }
  }

  /** A fresh name that occurs in none of the terms, and is not taken. */
  public static String avoiding(
      String name, List<Exp> involved, Predicate<String> taken, Budget budget) {
    return new FreshNames(involved, taken, budget).replace(name);
  }

  /** A fresh name that would capture nothing in the terms. */
  public static String notFreeIn(String stem, List<Exp> scope) {
    Names free = new Exp.Begin(scope).names();
    int number = 1;
    while (free.contains(numbered(stem, number))) {
      number++;
    }
    return numbered(stem, number);
  }
}
