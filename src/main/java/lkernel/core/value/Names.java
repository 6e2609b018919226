package lkernel.core.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lkernel.core.type.Annotations;
import lkernel.platform.Platform;
import org.jspecify.annotations.Nullable;

/**
 * The names that a term mentions without binding them: free variables, and primitives, whose names
 * a binder could capture just the same. Each term carries its own, so that a walk can pass over a
 * part that does not concern it, however large that part would print.
 */
public final class Names {
  public static final Names NONE = new Names(new String[0], 0, null);

  private static final int SHARING = 1;
  private static final int LOCATIONS = 2;
  private static final int LAMBDAS = 4;
  private static final int ASSIGNMENTS = 8;
  private static final int LETRECS = 16;
  private static final int ANNOTATIONS = 32;

  private final String[] sorted;
  private final int marks;

  /** Those of the names that a set! in the term assigns; null if there are none. */
  private final @Nullable Names assigned;

  private Names(String[] sorted, int marks, @Nullable Names assigned) {
    this.sorted = sorted;
    this.marks = marks;
    this.assigned = assigned;
  }

  public static Names of(String name) {
    return new Names(new String[] {name}, 0, null);
  }

  /** The names of the variable of a set!. */
  public static Names ofAssigned(Names variable) {
    return new Names(variable.sorted, variable.marks | ASSIGNMENTS, variable);
  }

  /** The names of all the parts. If one part has them all, as is usual, it is reused. */
  public static Names union(Names... parts) {
    // Each new node of a term comes through here.
    Platform.CURRENT.allocated(Platform.OBJECT_BYTES);
    Names widest = NONE;
    int marks = 0;
    Names assigned = null;
    for (Names part : parts) {
      marks |= part.marks;
      if (part.assigned != null) {
        assigned = assigned == null ? part.assigned : union(assigned, part.assigned);
      }
      if (part.sorted.length > widest.sorted.length) {
        widest = part;
      }
    }
    List<String> added = new ArrayList<>();
    for (Names part : parts) {
      part.addMissingFrom(widest, added);
    }
    if (added.isEmpty()) {
      return widest.with(marks, assigned);
    }
    List<String> all = new ArrayList<>(widest.list());
    all.addAll(added.size() == 1 ? added : new HashSet<>(added));
    all.sort(null);
    return new Names(all.toArray(new String[0]), marks, assigned);
  }

  private Names with(int otherMarks, @Nullable Names otherAssigned) {
    return marks == otherMarks && assigned == otherAssigned
        ? this
        : new Names(sorted, otherMarks, otherAssigned);
  }

  public Names without(Predicate<String> bound) {
    String[] kept = new String[sorted.length];
    int count = 0;
    for (String name : sorted) {
      if (!bound.test(name)) {
        kept[count++] = name;
      }
    }
    return count == sorted.length
        ? this
        : new Names(
            Arrays.copyOf(kept, count), marks, assigned == null ? null : assigned.without(bound));
  }

  public Names withSharing() {
    return with(marks | SHARING, assigned);
  }

  public Names withLocations() {
    return with(marks | LOCATIONS, assigned);
  }

  public Names withLambda() {
    return with(marks | LAMBDAS, assigned);
  }

  /** A letrec assigns, unless all its expressions are values as they stand. */
  public Names withLetrec(boolean assigns) {
    return with(marks | LETRECS | (assigns ? ASSIGNMENTS : 0), assigned);
  }

  public Names with(Annotations annotations) {
    return annotations.isEmpty() ? this : with(marks | ANNOTATIONS, assigned);
  }

  public boolean hasAnnotation() {
    return (marks & ANNOTATIONS) != 0;
  }

  public boolean hasLetrec() {
    return (marks & LETRECS) != 0;
  }

  /** Whether the term holds an operand that need order shares. */
  public boolean shares() {
    return (marks & SHARING) != 0;
  }

  /** Whether it holds a variable's location or a box. */
  public boolean hasLocations() {
    return (marks & LOCATIONS) != 0;
  }

  public boolean hasLambda() {
    return (marks & LAMBDAS) != 0;
  }

  /** Whether it holds a set!, of any variable. */
  public boolean hasAssignment() {
    return (marks & ASSIGNMENTS) != 0;
  }

  /** Whether a set! in it assigns this free variable. */
  public boolean assigns(String name) {
    return assigned != null && assigned.contains(name);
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
}
