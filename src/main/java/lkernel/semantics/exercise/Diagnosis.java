package lkernel.semantics.exercise;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Result;
import lkernel.core.exp.Exp;
import lkernel.core.program.Form;
import lkernel.core.value.Names;
import lkernel.semantics.Context;
import lkernel.semantics.TermComparer;
import lkernel.semantics.exercise.Verdict.Mistake;
import lkernel.semantics.smallstep.AnyRedex;
import lkernel.semantics.smallstep.Step;
import lkernel.terms.analysis.Alpha;
import lkernel.terms.analysis.Program;

/**
 * Finds out how a line that is known to be wrong went wrong. Each question is empty if it does not
 * explain it.
 */
record Diagnosis(Exp before, Exp written, Evaluators evaluators) {
  /**
   * The first explanation that is found. If finding one takes too much work, the line is no less
   * wrong.
   */
  @SafeVarargs
  static Verdict first(Supplier<Optional<Verdict>>... questions) {
    for (Supplier<Optional<Verdict>> question : questions) {
      Result<Optional<Verdict>> answer = Result.attempt(question);
      if (answer.failure() != null && answer.failure().kind() == ErrorKind.LIMIT) {
        continue;
      }
      if (answer.orThrow().isPresent()) {
        return answer.orThrow().orElseThrow();
      }
    }
    return Verdict.of(Mistake.DOES_NOT_FOLLOW);
  }

  static Optional<Verdict> when(boolean holds, Mistake mistake) {
    return when(holds, mistake, "");
  }

  static Optional<Verdict> when(boolean holds, Mistake mistake, Object detail) {
    return holds ? Optional.of(new Verdict(mistake, detail)) : Optional.empty();
  }

  private FreeReduction free() {
    return new FreeReduction(evaluators);
  }

  Optional<Verdict> unchanged() {
    return when(new TermComparer(evaluators.context()).alike(before, written), Mistake.UNCHANGED);
  }

  Optional<Verdict> captureAtAnyRedex() {
    Set<String> captured = new LinkedHashSet<>();
    Context careless = evaluators.context().capturingInto(captured::add);
    TermComparer comparer = new TermComparer(careless);
    List<Step> found =
        AnyRedex.steps(
            before,
            careless,
            step -> {
              boolean explains = !captured.isEmpty() && comparer.same(step.term(), written);
              if (!explains) {
                captured.clear();
              }
              return explains;
            },
            1);
    return when(!found.isEmpty(), Mistake.CAPTURES, List.copyOf(captured));
  }

  Optional<Verdict> otherRule() {
    return Stream.of(Step.Rule.values())
        .filter(rule -> free().oneStep(before, written, Set.of(rule)) == Finding.YES)
        .findFirst()
        .map(rule -> new Verdict(Mistake.OTHER_RULE, rule.label()));
  }

  Optional<Verdict> reachedAtAnyRedex(Mistake mistake) {
    return when(free().quickly(before, written), mistake);
  }

  Optional<Verdict> backwards() {
    return when(free().quickly(written, before), Mistake.BACKWARDS);
  }

  /**
   * Reduction never brings in a free variable, so a new one is a misspelling, or a bound one that
   * has escaped.
   */
  Optional<Verdict> strangeName() {
    Context context = evaluators.context();
    Names had = new TermComparer(context).expanded(before).names();
    return new Program(List.of(new Form.Evaluate(written)))
        .free(context.budget()).stream()
            .filter(name -> !had.contains(name) && !context.globals().knows(name))
            .findFirst()
            .map(name -> new Verdict(Mistake.STRANGE_NAME, name));
  }

  Optional<Verdict> otherNormalForm() {
    return when(
        free().haveSameNormalForm(before, written) == Finding.NO, Mistake.OTHER_NORMAL_FORM);
  }

  /** Compares the line with every term that one step could give. */
  Optional<Verdict> nearMissOfAStep() {
    return nearMiss(
        free().steps(before).stream().map(Step::term).toList(), Mistake.DOES_NOT_FOLLOW);
  }

  /** Points at the smallest part of the line that keeps it from being one of the right terms. */
  Optional<Verdict> nearMiss(List<Exp> right, Mistake mistake) {
    TermComparer comparer = new TermComparer(evaluators.context());
    Budget budget = evaluators.context().budget();
    List<Object> symbols = symbols(written, budget);
    if (right.stream().anyMatch(term -> symbols(term, budget).equals(symbols))) {
      return when(true, Mistake.GROUPING);
    }
    Optional<Exp> part =
        right.stream()
            .map(term -> differingPart(term, written, comparer))
            .min(Comparator.comparingInt(each -> symbols(each, budget).size()));
    return when(
        true, mistake, part.filter(each -> each != written).<Object>map(each -> each).orElse(""));
  }

  /**
   * The part of b that holds all its differences from a. A bound variable with another name counts
   * as one.
   */
  private static Exp differingPart(Exp first, Exp b, TermComparer comparer) {
    Exp a = Exp.unshared(requireNonNullElse(comparer.unfold(first), first));
    if (!Alpha.sameForm(a, b) || !a.binders().equals(b.binders())) {
      return b;
    }
    int[] differing =
        IntStream.range(0, b.children().size())
            .filter(i -> !comparer.same(a.children().get(i), b.children().get(i)))
            .toArray();
    // A lone name would not say which of its occurrences is meant.
    return differing.length != 1 || b.children().get(differing[0]).children().isEmpty()
        ? b
        : differingPart(a.children().get(differing[0]), b.children().get(differing[0]), comparer);
  }

  /** The binders, names and constants from left to right, as they would read with no brackets. */
  private static List<Object> symbols(Exp term, Budget budget) {
    List<Object> symbols = new ArrayList<>();
    Deque<Exp> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      budget.poll();
      Exp exp = Exp.unshared(pending.pop());
      exp.binders().forEach(binder -> symbols.add(List.of(binder)));
      if (exp.children().isEmpty()) {
        symbols.add(
            Exp.nameOf(exp) != null ? Exp.nameOf(exp) : requireNonNullElse(exp.asValue(), ""));
      }
      for (int i = exp.children().size() - 1; i >= 0; i--) {
        pending.push(exp.children().get(i));
      }
    }
    return symbols;
  }
}
