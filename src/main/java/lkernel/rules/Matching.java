package lkernel.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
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

  public Matching(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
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
    if (!(shape instanceof Shape.Meta meta)) {
      return ((Shape.Literal) shape).value().equals(term);
    }
    if (!meta.binds()) {
      return same(slots[meta.slot()], term);
    }
    if (slots.length > 0) {
      slots[meta.slot()] = term;
    }
    return isOf(meta.sort(), term);
  }

  boolean isOf(String sort, Value term) {
    budget.poll();
    if (Grammar.BUILT_IN.contains(sort)) {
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
  void forgetOldTerms() {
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

  public boolean same(Value first, Value second) {
    Value a = first;
    Value b = second;
    for (; a instanceof Pair x && b instanceof Pair y && !a.equals(b); a = x.cdr(), b = y.cdr()) {
      budget.poll();
      if (!same(x.car(), y.car())) {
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

  /** Fails unless the term is of some sort, or is a configuration of such terms. */
  public void requireTerm(Piece term, String language) {
    if (grammar.written().keySet().stream().anyMatch(sort -> isOf(sort, term.value()))) {
      return;
    }
    if (term.items().size() < 2
        || term.tail() != null
        || grammar.startsForm(term.items().get(0).value())) {
      throw outside(term, null, language);
    }
    term.items().forEach(item -> requireTerm(item, language));
  }

  /** Follows the production that the term was meant for, down to the part that does not fit. */
  private Failure outside(Piece term, @Nullable String wanted, String language) {
    List<Piece> forms =
        grammar.written().values().stream()
            .flatMap(List::stream)
            .filter(
                form ->
                    form.tail() == null
                        && IntStream.range(0, Math.min(form.items().size(), term.items().size()))
                            .anyMatch(
                                i ->
                                    fits(form.items().get(i), term.items().get(i))
                                        && (i == 0
                                            || grammar.sortOf(form.items().get(i).word()) == null)))
            .toList();
    for (Piece form : forms) {
      for (int i = 0; form.items().size() == term.items().size() && i < form.items().size(); i++) {
        String sort = grammar.sortOf(form.items().get(i).word());
        if (sort != null && !isOf(sort, term.items().get(i).value())) {
          return outside(term.items().get(i), sort, language);
        }
      }
    }
    Failure failure =
        term.error(
            wanted == null ? "{} is not a term of {}." : "{} is not of the sort {}.",
            term.span().text(),
            requireNonNullElse(wanted, language));
    if (!forms.isEmpty() && wanted == null) {
      return failure.hint("The form is " + forms.get(0).span().text() + ".");
    }
    if (!term.items().isEmpty() && term.items().get(0).word().equals("define")) {
      return failure.hint("Definitions for side conditions go in a cell with %%lang L3.");
    }
    return failure.hint("%help " + requireNonNullElse(wanted, language) + " shows the grammar.");
  }

  private boolean fits(Piece pattern, Piece term) {
    String sort = grammar.sortOf(pattern.word());
    return sort == null
        ? !pattern.word().isEmpty() && pattern.value().equals(term.value())
        : !term.word().isEmpty()
            && grammar.words().contains(term.word())
            && isOf(sort, term.value());
  }
}
