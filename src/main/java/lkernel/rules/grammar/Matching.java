package lkernel.rules.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.core.budget.Budget;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Matches terms against patterns and sorts. Successive terms share most of their parts, so it
 * remembers the sorts of each.
 */
public final class Matching {
  private static final int MOST_REMEMBERED = 100_000;
  private static final Value[] NO_SLOTS = {};

  private final Grammar grammar;
  private final Budget budget;
  private final Map<String, IdentityHashMap<Value, Boolean>> known = new HashMap<>();

  private final Binding binding;
  private final Splitting splitting;
  private final Building building;

  public Matching(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    this.binding = new Binding(grammar, this, budget);
    this.splitting = new Splitting(grammar, this, budget);
    this.building = new Building(splitting, binding, budget);
  }

  public Binding binding() {
    return binding;
  }

  /** The term that a shape stands for; null if a key is missing, or sequences differ in length. */
  public @Nullable Value build(Shape shape, Value[] slots) {
    return building.build(shape, slots);
  }

  /** The slots after each way to match. Where there can be only one, they are filled in place. */
  public List<Value[]> ways(Shape shape, Value term, Value[] slots) {
    if (!shape.splits()) {
      return matches(shape, term, slots) ? Collections.singletonList(slots) : List.of();
    }
    List<Value[]> ways = new ArrayList<>();
    splitting.each(shape, term, slots, ways::add);
    return ways;
  }

  /** Whether the term is of a production's form. */
  public boolean fits(Shape production, Value term) {
    return matches(production, term, NO_SLOTS);
  }

  /**
   * Fills in the slots of the metavariables that get their values here. With no slots, it only
   * looks at sorts.
   */
  boolean matches(Shape shape, Value term, Value[] slots) {
    if (shape instanceof Shape.Cons cons) {
      return term instanceof Pair pair
          && matches(cons.first(), pair.car(), slots)
          && matches(cons.rest(), pair.cdr(), slots);
    }
    if (shape instanceof Shape.Literal literal) {
      return literal.value().equals(term);
    }
    if (shape instanceof Shape.Meta meta && meta.binds()) {
      if (slots.length > 0) {
        slots[meta.slot()] = term;
      }
      return isOf(meta.sort(), term);
    }
    if (shape instanceof Shape.Repeat repeat) {
      return fitsRepeated(repeat, term);
    }
    Value wanted = build(shape, slots);
    return wanted != null && same(wanted, term);
  }

  private boolean fitsRepeated(Shape.Repeat repeat, Value term) {
    Value rest = term;
    while (!fits(repeat.rest(), rest)) {
      if (!(rest instanceof Pair pair) || !fits(repeat.item(), pair.car())) {
        return false;
      }
      rest = pair.cdr();
    }
    return true;
  }

  public boolean isOf(String sort, Value term) {
    budget.poll();
    if (Sheet.BUILT_IN.contains(sort)) {
      return grammar.isAtomOf(sort, term);
    }
    if (!(term instanceof Pair)) {
      return matchesAny(grammar.productions(sort), term);
    }
    IdentityHashMap<Value, Boolean> terms =
        known.computeIfAbsent(sort, key -> new IdentityHashMap<>());
    Boolean answer = terms.get(term);
    if (answer == null) {
      answer = matchesAny(grammar.productions(sort), term);
      terms.put(term, answer);
    }
    return answer;
  }

  /** Empties a table of sorts that has grown large, so that a long run does not keep every term. */
  public void forgetOldTerms() {
    known.values().removeIf(terms -> terms.size() > MOST_REMEMBERED);
  }

  private boolean matchesAny(List<Shape> shapes, Value term) {
    for (Shape shape : shapes) {
      if (matches(shape, term, NO_SLOTS)) {
        return true;
      }
    }
    return false;
  }

  /** Where the rules do not say which terms are values, every term that takes no step is one. */
  public boolean isValue(Value term) {
    return grammar.values().isEmpty() || matchesAny(grammar.values(), term);
  }

  /** Whether they are equal, but for the names of bound variables. */
  public boolean same(Value a, Value b) {
    return identical(a, b) || (!grammar.bindingForms().isEmpty() && binding.equivalent(a, b));
  }

  boolean identical(Value first, Value second) {
    Value a = first;
    Value b = second;
    for (; a instanceof Pair x && b instanceof Pair y && !a.equals(b); a = x.cdr(), b = y.cdr()) {
      budget.poll();
      if (!identical(x.car(), y.car())) {
        return false;
      }
    }
    return a.equals(b);
  }

  /** The way down to the smallest part that holds all that differs between two terms. */
  public int[] changed(Value before, Value after) {
    IntStream.Builder path = IntStream.builder();
    List<Value> a = Pair.items(before);
    List<Value> b = Pair.items(after);
    while (a.size() == b.size()) {
      List<Value> left = a;
      List<Value> right = b;
      int[] differing =
          IntStream.range(0, a.size())
              .filter(i -> !same(left.get(i), right.get(i)))
              .limit(2)
              .toArray();
      if (differing.length != 1) {
        break;
      }
      path.add(differing[0]);
      a = Pair.items(left.get(differing[0]));
      b = Pair.items(right.get(differing[0]));
    }
    return path.build().toArray();
  }
}
