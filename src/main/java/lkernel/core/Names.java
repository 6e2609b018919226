package lkernel.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The names that a term mentions without binding them: free variables, and primitives, whose names
 * a binder could capture just the same. Each term carries its own, so that a walk can pass over a
 * part that does not concern it, however large that part would print.
 */
public final class Names {
  public static final Names NONE = new Names(new String[0], false);

  private final String[] sorted;
  private final boolean shares;

  private Names(String[] sorted, boolean shares) {
    this.sorted = sorted;
    this.shares = shares;
  }

  public static Names of(String name) {
    return new Names(new String[] {name}, false);
  }

  /** The names of all the parts. If one part has them all, as is usual, it is reused. */
  public static Names union(Names... parts) {
    Names widest = NONE;
    boolean shares = false;
    for (Names part : parts) {
      shares |= part.shares;
      if (part.sorted.length > widest.sorted.length) {
        widest = part;
      }
    }
    List<String> added = new ArrayList<>();
    for (Names part : parts) {
      part.addMissingFrom(widest, added);
    }
    if (added.isEmpty()) {
      return shares ? widest.withSharing() : widest;
    }
    List<String> all = new ArrayList<>(widest.list());
    all.addAll(added.size() == 1 ? added : new HashSet<>(added));
    all.sort(null);
    return new Names(all.toArray(new String[0]), shares);
  }

  private void addMissingFrom(Names other, List<String> missing) {
    if (sorted != other.sorted) {
      for (String name : sorted) {
        if (!other.contains(name)) {
          missing.add(name);
        }
      }
    }
  }

  public Names without(Predicate<String> bound) {
    String[] kept = new String[sorted.length];
    int count = 0;
    for (String name : sorted) {
      if (!bound.test(name)) {
        kept[count++] = name;
      }
    }
    return count == sorted.length ? this : new Names(Arrays.copyOf(kept, count), shares);
  }

  public Names withSharing() {
    return shares ? this : new Names(sorted, true);
  }

  /** Whether the term holds an {@link Exp.Shared} operand. */
  public boolean shares() {
    return shares;
  }

  public boolean contains(String name) {
    return Arrays.binarySearch(sorted, name) >= 0;
  }

  public boolean containsAny(Set<String> names) {
    if (names.size() < sorted.length) {
      for (String name : names) {
        if (contains(name)) {
          return true;
        }
      }
      return false;
    }
    for (String name : sorted) {
      if (names.contains(name)) {
        return true;
      }
    }
    return false;
  }

  public List<String> list() {
    return Collections.unmodifiableList(Arrays.asList(sorted));
  }

  /** The names of all the expressions. */
  static Names in(List<Exp> children) {
    Names[] names = new Names[children.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = children.get(i).names();
    }
    return union(names);
  }

  /** The names of a body, less its binders. */
  static Names under(List<String> binders, List<Exp> body) {
    Collection<String> bound = binders.size() > 8 ? new HashSet<>(binders) : binders;
    return in(body).without(bound::contains);
  }
}
