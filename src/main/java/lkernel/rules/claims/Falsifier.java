package lkernel.rules.claims;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.Answers;
import lkernel.rules.Conjecture;
import lkernel.rules.Proof;
import lkernel.rules.ProofSearch;
import lkernel.rules.RuleSet;
import lkernel.rules.grammar.Matching;
import lkernel.rules.grammar.Patterns;
import lkernel.rules.grammar.Series;
import lkernel.rules.grammar.Shape;
import org.jspecify.annotations.Nullable;

/** Looks for a case in which a claim's premises hold and its conclusion does not. */
public final class Falsifier {
  private static final int LARGEST_LISTED = 12;
  private static final int LARGEST_TRIED = 150;
  private static final int MOST_VAIN_DRAWS = 3_000;
  private static final int MOST_UNDECIDED = 200;
  private static final int MOST_ANSWERS = 50;

  /**
   * A case that breaks the claim: the values of its metavariables, and the premises' derivations.
   */
  public record Counterexample(
      List<Value> chosen, Map<String, Value> values, List<Proof> premises) {}

  /**
   * How a search went.
   *
   * @param undecided how many tries a limit or an error ended
   * @param firstFailure what ended the first of those
   */
  public record Report(
      @Nullable Counterexample found,
      long tries,
      long met,
      long undecided,
      @Nullable Failure firstFailure) {}

  private final RuleSet rules;
  private final Conjecture claim;
  private final Supplier<ProofSearch> searches;
  private final Budget budget;
  private final List<Patterns.Variable> chosen;

  /** That of a case, which is the list of the chosen terms. */
  private final Shape shape;

  private final SmallTerms small;
  private final RandomTerms random;
  private final Set<Long> seen = new HashSet<>();
  private long met;
  private long undecided;
  private @Nullable Failure firstFailure;
  private int size;
  private Iterator<Value> listed = Collections.emptyIterator();

  /**
   * {@code searches} gives a search with a small budget for each try. {@code budget} counts the
   * tries as calls.
   */
  public Falsifier(RuleSet rules, Conjecture claim, Supplier<ProofSearch> searches, Budget budget) {
    this.rules = rules;
    this.claim = claim;
    this.searches = searches;
    this.budget = budget;
    this.chosen = claim.variables().stream().filter(Patterns.Variable::isChosen).toList();
    Shape list = Shape.Literal.END;
    for (int i = chosen.size() - 1; i >= 0; i--) {
      Shape item = new Shape.Meta(chosen.get(i).sort(), chosen.get(i).slot(), true);
      for (int depth = chosen.get(i).depth(); depth > 0; depth--) {
        item = new Shape.Repeat(item, Series.NONE, Shape.Literal.END);
      }
      list = new Shape.Cons(item, list);
    }
    this.shape = list;
    this.small = new SmallTerms(rules.grammar(), budget);
    this.random = new RandomTerms(rules, small, budget);
  }

  /** Each try is a case that is new. The search ends early if new ones run out. */
  public Report search(long tries) {
    for (int vain = 0;
        seen.size() < tries && vain < MOST_VAIN_DRAWS && undecided < MOST_UNDECIDED;
        vain++) {
      Value terms = (seen.size() + vain) % 4 == 0 ? nextListed() : null;
      terms = terms != null ? terms : random.next(claim, shape);
      if (terms != null && Terms.size(terms) <= LARGEST_TRIED && seen.add(Terms.hash(terms))) {
        vain = 0;
        budget.countCalls(1);
        budget.spend(LARGEST_TRIED);
        Counterexample found = tried(terms);
        if (found != null) {
          long triedBefore = seen.size();
          long metBefore = met;
          return new Report(shrunk(found), triedBefore, metBefore, 0, null);
        }
      }
    }
    return new Report(null, seen.size(), met, undecided, firstFailure);
  }

  private @Nullable Value nextListed() {
    while (!listed.hasNext() && size <= LARGEST_LISTED) {
      listed = small.of(shape, size++).iterator();
    }
    return listed.hasNext() ? listed.next() : null;
  }

  private @Nullable Counterexample tried(Value terms) {
    try {
      return judged(terms);
    } catch (Failure failure) {
      if (failure.kind() == ErrorKind.INTERRUPTED) {
        throw failure;
      }
      undecided++;
      firstFailure = requireNonNullElse(firstFailure, failure);
      return null;
    }
  }

  private @Nullable Counterexample judged(Value terms) {
    Value[] slots = new Value[claim.slots()];
    List<Value> items = Pair.items(terms);
    for (int i = 0; i < items.size(); i++) {
      slots[chosen.get(i).slot()] = items.get(i);
    }
    ProofSearch search = searches.get();
    Answers answers = search.answers(claim, claim.premises(), slots);
    Answers.Answer answer = answers.next();
    met += answer == null ? 0 : 1;
    List<Proof> supports = answer == null ? answers.furthest() : answer.supports();
    // A case that meets the first premise alone, as a typed value does, is a good part for others.
    if (answer != null || supports.size() > 1) {
      random.keep(terms, supports);
    }
    for (int count = 1; answer != null; answer = count++ < MOST_ANSWERS ? answers.next() : null) {
      Value[] known = answer.slots();
      if (claim.alternatives().stream()
          .allMatch(lines -> search.answers(claim, lines, known.clone()).next() == null)) {
        Map<String, Value> values = new LinkedHashMap<>();
        claim
            .variables()
            .forEach(
                variable ->
                    values.put(
                        variable.name() + " ...".repeat(variable.depth()), known[variable.slot()]));
        return new Counterexample(items, values, answer.supports());
      }
    }
    return null;
  }

  private Counterexample shrunk(Counterexample found) {
    Value terms = Pair.list(found.chosen());
    Matching matching = new Matching(rules.grammar(), budget);
    for (Terms.Place place : Terms.places(terms)) {
      for (Value part : smaller(place.part(), matching)) {
        // Parts that must agree, as the branches of an if do, can shrink only together.
        for (Value changed :
            List.of(place.replace().apply(part), Terms.replacingAll(terms, place.part(), part))) {
          Value other = Terms.mended(changed, budget);
          Counterexample next =
              other != null && matching.fits(shape, other) && seen.add(Terms.hash(other))
                  ? tried(other)
                  : null;
          if (next != null) {
            return shrunk(next);
          }
        }
      }
    }
    return found;
  }

  /** Its parts, the smallest terms of its sorts, and itself without one item. */
  private List<Value> smaller(Value term, Matching matching) {
    List<Value> others =
        new ArrayList<>(Terms.places(term).stream().map(Terms.Place::part).toList());
    for (String sort : rules.grammar().sheet().productions().keySet()) {
      for (int each = 1; each <= 3 && matching.isOf(sort, term); each++) {
        others.addAll(small.of(new Shape.Meta(sort), each));
      }
    }
    List<Value> items = Pair.items(term);
    for (int i = 0; i < items.size(); i++) {
      List<Value> fewer = new ArrayList<>(items);
      fewer.remove(i);
      others.add(Pair.list(fewer));
    }
    int most = Terms.size(term);
    return others.stream()
        .filter(other -> Terms.size(other) < most)
        .sorted(Comparator.comparingInt(Terms::size))
        .toList();
  }
}
