package lkernel.rules.claims;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import lkernel.core.number.Dice;
import lkernel.core.number.SplitMix;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.InferenceRule;
import lkernel.rules.Judgment;
import lkernel.rules.Premise;
import lkernel.rules.Proof;
import lkernel.rules.RuleSet;
import lkernel.rules.grammar.Matching;
import lkernel.rules.grammar.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Runs rules forwards: it takes judgments that have been derived for a rule's premises, and gives
 * the terms of its conclusion. That is only a guess, since it passes over side conditions and
 * environments.
 */
final class Derived {
  private static final int MOST_RESULTS = 80;
  private static final int MOST_FOR_A_RESULT = 80;
  private static final int LARGEST = 14;

  /**
   * Derivations of one judgment with one result, the smallest first. No two use the same rules
   * equally often.
   */
  private record Kind(Value result, List<Proof.OfJudgment> proofs, Set<Long> fingerprints) {}

  private final RuleSet rules;
  private final Dice dice;
  private final Matching matching;
  private final Map<Judgment, List<Kind>> kinds = new HashMap<>();

  Derived(RuleSet rules, Dice dice, Matching matching) {
    this.rules = rules;
    this.dice = dice;
    this.matching = matching;
  }

  void keep(Proof proof) {
    if (!(proof instanceof Proof.OfJudgment whole)
        || whole.result() == null
        || whole.size() > LARGEST) {
      return;
    }
    Kind kind = kindOf(whole.judgment(), whole.result());
    if (kind != null && kind.fingerprints().add(fingerprint(whole))) {
      List<Proof.OfJudgment> proofs = kind.proofs();
      proofs.add(
          (int) proofs.stream().filter(known -> known.size() <= whole.size()).count(), whole);
      proofs.subList(Math.min(proofs.size(), MOST_FOR_A_RESULT), proofs.size()).clear();
      whole.premises().forEach(this::keep);
    }
  }

  private @Nullable Kind kindOf(Judgment judgment, Value result) {
    List<Kind> all = kinds.computeIfAbsent(judgment, key -> new ArrayList<>());
    int at = 0;
    for (Kind kind : all) {
      if (matching.same(kind.result(), result)) {
        return kind;
      }
      at += Terms.size(kind.result()) <= Terms.size(result) ? 1 : 0;
    }
    if (at >= MOST_RESULTS) {
      return null;
    }
    all.add(at, new Kind(result, new ArrayList<>(), new HashSet<>()));
    all.subList(Math.min(all.size(), MOST_RESULTS), all.size()).clear();
    return all.get(at);
  }

  private static long fingerprint(Proof proof) {
    return SplitMix.mixed(proof.ruleName().hashCode())
        + proof.premises().stream().mapToLong(Derived::fingerprint).sum();
  }

  /**
   * Gives values to a claim's metavariables, so that this premise of it may hold. {@code fill}
   * makes a term for a shape, from the values so far.
   */
  void guess(
      Premise.Derivable wanted,
      @Nullable Value[] claimed,
      BiFunction<Shape, @Nullable Value[], @Nullable Value> fill) {
    List<InferenceRule> usable =
        rules.concluding().getOrDefault(wanted.judgment(), List.of()).stream()
            .filter(rule -> rule.premises().stream().anyMatch(Premise.Derivable.class::isInstance))
            .toList();
    if (usable.isEmpty()) {
      return;
    }
    InferenceRule rule = dice.oneOf(usable);
    @Nullable Value[] slots = new Value[rule.slots()];
    for (Premise premise : rule.premises()) {
      if (premise instanceof Premise.Derivable derivable) {
        choose(derivable, slots);
      }
    }
    for (int i = 0; i < rule.inputs().size(); i++) {
      Value term = fill.apply(rule.inputs().get(i), slots);
      if (term != null) {
        agrees(wanted.inputs().get(i), term, claimed);
      }
    }
  }

  private void choose(Premise.Derivable premise, @Nullable Value[] slots) {
    List<Kind> fitting =
        kinds.getOrDefault(premise.judgment(), List.of()).stream()
            .filter(kind -> agrees(premise.output(), kind.result(), slots.clone()))
            .toList();
    if (!fitting.isEmpty()) {
      Kind kind = dice.oneOfFirst(fitting);
      agrees(premise.output(), kind.result(), slots);
      List<Value> inputs = dice.oneOfFirst(kind.proofs()).inputs();
      for (int i = 0; i < inputs.size(); i++) {
        agrees(premise.inputs().get(i), inputs.get(i), slots);
      }
    }
  }

  /** Fills the slots that are empty, and compares the others. */
  private boolean agrees(Shape shape, Value term, @Nullable Value[] slots) {
    if (shape instanceof Shape.Meta meta) {
      Value known = slots[meta.slot()];
      slots[meta.slot()] = requireNonNullElse(known, term);
      return known == null || matching.same(known, term);
    }
    if (shape instanceof Shape.Cons cons) {
      return term instanceof Pair pair
          && agrees(cons.first(), pair.car(), slots)
          && agrees(cons.rest(), pair.cdr(), slots);
    }
    return !(shape instanceof Shape.Literal literal) || literal.value().equals(term);
  }
}
