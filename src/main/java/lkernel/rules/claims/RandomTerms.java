package lkernel.rules.claims;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.number.Dice;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.Conjecture;
import lkernel.rules.Premise;
import lkernel.rules.Proof;
import lkernel.rules.RuleSet;
import lkernel.rules.grammar.Grammar;
import lkernel.rules.grammar.Matching;
import lkernel.rules.grammar.Shape;
import lkernel.rules.sheet.Sheet;
import lkernel.rules.sheet.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Makes terms that are likely to meet a claim's premises. It fills in the terms that the rules
 * apply to, and the productions, with parts of the terms that have met them before.
 */
final class RandomTerms {
  private static final int DEEPEST = 40;
  private static final int LARGEST_KEPT = 36;
  private static final int MOST_KINDS = 60;
  private static final int MOST_OF_A_KIND = 60;
  private final RuleSet rules;
  private final Grammar grammar;
  private final Matching matching;
  private final SmallTerms small;
  private final Budget budget;
  private final Dice dice = new Dice(1);
  private final Map<String, List<Shape>> templates = new HashMap<>();
  private final Map<String, List<Value>> atoms = new HashMap<>();

  /**
   * Cases that met the first premise, by what it gave. So a rare type is drawn as often as a common
   * one.
   */
  private final List<List<Value>> kept = new ArrayList<>();

  private final Map<Long, List<Value>> byResult = new HashMap<>();

  private final Derived derived;

  RandomTerms(RuleSet rules, SmallTerms small, Budget budget) {
    this.rules = rules;
    this.grammar = rules.grammar();
    this.matching = new Matching(grammar, budget);
    this.derived = new Derived(rules, dice, matching);
    this.small = small;
    this.budget = budget;
  }

  /** Notes a case that met a claim's first premise, and what showed that. */
  void keep(Value chosen, List<Proof> supports) {
    supports.stream().limit(1).forEach(derived::keep);
    Value result =
        !supports.isEmpty() && supports.get(0) instanceof Proof.OfJudgment first
            ? first.result()
            : null;
    long key = Terms.hash(requireNonNullElse(result, Tag.HOLDS));
    if (Terms.size(chosen) > LARGEST_KEPT
        || (kept.size() == MOST_KINDS && !byResult.containsKey(key))) {
      return;
    }
    List<Value> kind = byResult.computeIfAbsent(key, any -> new ArrayList<>());
    if (kind.isEmpty()) {
      kept.add(kind);
    }
    if (kind.size() < MOST_OF_A_KIND) {
      kind.add(chosen);
    } else {
      kind.set(dice.below(kind.size() / 2) + kind.size() / 2, chosen);
    }
  }

  /** A list of terms, one for each item of the shape; null if this draw gave none. */
  @Nullable Value next(Conjecture claim, Shape chosen) {
    matching.forgetOldTerms();
    Value term;
    if (dice.below(2) == 0
        && !claim.premises().isEmpty()
        && claim.premises().get(0) instanceof Premise.Derivable first) {
      @Nullable Value[] slots = new Value[claim.slots()];
      derived.guess(first, slots, this::completed);
      term = completed(chosen, slots);
    } else {
      term =
          kept.isEmpty() || dice.below(3) > 0
              ? filled(chosen, 1 + dice.below(3), true)
              : changed(dice.oneOf(dice.oneOf(kept)));
    }
    Value mended = term == null ? null : Terms.mended(term, budget);
    return mended != null && matching.fits(chosen, mended) ? mended : null;
  }

  /** The shape with the values that are known, and any terms for the rest. */
  private @Nullable Value completed(Shape shape, @Nullable Value[] slots) {
    if (shape instanceof Shape.Meta meta && slots[meta.slot()] != null) {
      return slots[meta.slot()];
    }
    if (!(shape instanceof Shape.Cons cons)) {
      return filled(shape, 1, false);
    }
    Value first = completed(cons.first(), slots);
    Value rest = completed(cons.rest(), slots);
    return first == null || rest == null ? null : new Pair(first, rest);
  }

  private @Nullable Value changed(Value chosen) {
    Terms.Place place = dice.oneOf(Terms.places(chosen));
    List<String> sorts =
        Stream.concat(grammar.sheet().productions().keySet().stream(), Stream.of(Sheet.NUMBER))
            .filter(sort -> matching.isOf(sort, place.part()))
            .toList();
    Value part = sorts.isEmpty() ? null : ofSort(dice.oneOf(sorts), dice.below(3), false);
    return part == null ? null : place.replace().apply(part);
  }

  private @Nullable Value filled(Shape shape, int depth, boolean isNew) {
    budget.poll();
    if (shape instanceof Shape.Literal literal) {
      return literal.value();
    }
    if (shape instanceof Shape.Meta meta) {
      return ofSort(meta.sort(), depth, isNew);
    }
    if (shape instanceof Shape.Plug plug) {
      return filled(plug.inner(), depth, isNew);
    }
    if (shape instanceof Shape.Cons cons) {
      return pair(cons.first(), cons.rest(), depth, isNew);
    }
    if (shape instanceof Shape.Repeat repeat) {
      return dice.below(2) == 0
          ? filled(repeat.rest(), depth, isNew)
          : pair(repeat.item(), repeat, depth, isNew);
    }
    return null;
  }

  private @Nullable Value pair(Shape first, Shape rest, int depth, boolean isNew) {
    Value item = filled(first, depth, isNew);
    Value others = item == null ? null : filled(rest, depth, isNew);
    return item == null || others == null ? null : new Pair(item, others);
  }

  private @Nullable Value ofSort(String sort, int depth, boolean isNew) {
    if (Sheet.BUILT_IN.contains(sort)) {
      List<Value> all = atoms.computeIfAbsent(sort, key -> Terms.atoms(key, grammar));
      return dice.oneOfFirst(all);
    }
    Value old = !isNew && dice.below(2) == 0 ? met(sort) : null;
    if (old != null) {
      return old;
    }
    if (depth > 0 && (isNew || dice.below(3) > 0)) {
      List<Shape> shapes =
          dice.below(2) == 0
              ? templates.computeIfAbsent(sort, this::templatesOf)
              : grammar.productions(sort);
      Value term = shapes.isEmpty() ? null : filled(dice.oneOf(shapes), depth - 1, false);
      if (term != null && matching.isOf(sort, term)) {
        return term;
      }
    }
    for (int size = dice.oneOfFirst(List.of(1, 2)); size <= DEEPEST; size++) {
      List<Value> terms = small.of(new Shape.Meta(sort), size);
      terms = terms.isEmpty() ? small.of(new Shape.Meta(sort), size - 1) : terms;
      if (!terms.isEmpty()) {
        return dice.oneOf(terms);
      }
    }
    return null;
  }

  /** A part of a case that was kept, most often a large part. */
  private @Nullable Value met(String sort) {
    if (kept.isEmpty()) {
      return null;
    }
    Value part = dice.oneOfFirst(dice.oneOfFirst(kept));
    Value found = null;
    while (part instanceof Pair && (found == null || dice.below(4) == 0)) {
      part = dice.oneOf(Pair.items(part));
      found = matching.isOf(sort, part) ? part : found;
    }
    return found;
  }

  /** The forms in the rules' conclusions that may be of the sort. */
  private List<Shape> templatesOf(String sort) {
    List<Shape> found = new ArrayList<>();
    Deque<Shape> pending =
        rules.rules().stream()
            .flatMap(rule -> rule.inputs().stream())
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!pending.isEmpty()) {
      Shape shape = pending.pop();
      if (shape instanceof Shape.Plug plug) {
        pending.add(plug.inner());
      } else if (shape instanceof Shape.Cons && grammar.mayBeOf(sort, shape)) {
        found.add(shape);
      } else {
        for (Shape rest = shape; rest instanceof Shape.Cons cons; rest = cons.rest()) {
          pending.add(cons.first());
        }
      }
    }
    return found;
  }
}
