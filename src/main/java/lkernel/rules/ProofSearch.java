package lkernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lkernel.core.budget.Budget;
import lkernel.core.error.ErrorKind;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.core.value.Pair;
import lkernel.core.value.Value;
import lkernel.rules.grammar.Matching;
import lkernel.rules.grammar.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Finds derivations: rules from the top and premises from left to right, with backtracking. A goal
 * that comes up inside its own search gets the results that it has so far, and fails there when
 * they run out.
 */
public final class ProofSearch {
  /** Each level takes a few frames of the JVM's stack. */
  private static final long DEEPEST = 100_000;

  private static final int MOST_SHARED = 8;
  private static final int NEAREST_ANCESTORS = 2;
  private static final int PAIRS_COMPARED = 24;

  /** Making a goal takes about as long as this many matches. */
  private static final int WORK_PER_GOAL = 8;

  private final RuleSet rules;
  private final Budget budget;
  private final Matching matching;
  private final Premises premises;

  /** The last rule that was seen to lead back to itself. */
  private @Nullable InferenceRule recursing;

  /** {@code evaluator} runs the L3 of side conditions. */
  public ProofSearch(RuleSet rules, Function<Exp, Value> evaluator, Budget budget) {
    this.rules = rules;
    this.budget = budget;
    this.matching = new Matching(rules.grammar(), budget);
    this.premises = new Premises(matching, evaluator, budget);
  }

  public Matching matching() {
    return matching;
  }

  public Goal goal(Judgment judgment, List<Value> inputs) {
    matching.forgetOldTerms();
    recursing = null;
    return new Goal(judgment, inputs, null);
  }

  /** The ways in which some lines of a claim hold. */
  public Answers answers(Conjecture claim, List<Premise> lines, Value[] slots) {
    return premises.all(lines, slots, claim.name(), this::goal);
  }

  /**
   * A quick test, since a term that a rule builds again shares most of its parts. It may miss equal
   * terms.
   */
  private static int pairsLeft(Value a, Value b, int pairs) {
    if (pairs < 0 || a.equals(b)) {
      return pairs;
    }
    return a instanceof Pair x && b instanceof Pair y
        ? pairsLeft(x.cdr(), y.cdr(), pairsLeft(x.car(), y.car(), pairs - 1))
        : -1;
  }

  /** A judgment whose last term is wanted. Its derivations are found one at a time, and kept. */
  public final class Goal {
    private final Judgment judgment;
    private final List<Value> inputs;
    private final @Nullable Goal parent;

    /** The ancestor at the last depth that is a power of two. A long cycle comes back to it. */
    private final Goal landmark;

    private final int depth;
    private final List<InferenceRule> candidates;
    private final List<Proof.OfJudgment> proofs = new ArrayList<>(1);

    /**
     * Rules often start with the same premise, as those for the two branches of an if do. It is
     * derived once for them all.
     */
    private final List<Goal> subgoals = new ArrayList<>(2);

    private int tried;
    private Iterator<Value[]> ways = Collections.emptyIterator();
    private @Nullable Answers attempt;
    private Proof.@Nullable OfJudgment furthest;
    private boolean isRunning;
    private boolean recurs;

    /** Whether it has read the results of an ancestor, which may since have grown. */
    private boolean isProvisional;

    /** The fewest results that it had when its own search ran out of them. */
    private int ranOutAt = Integer.MAX_VALUE;

    private Goal(Judgment judgment, List<Value> inputs, @Nullable Goal parent) {
      this.judgment = judgment;
      this.inputs = inputs;
      this.parent = parent;
      this.depth = parent == null ? 1 : parent.depth + 1;
      this.landmark = parent == null || Integer.bitCount(depth) == 1 ? this : parent.landmark;
      this.candidates = rules.concluding().getOrDefault(judgment, List.of());
    }

    /** The derivation with this number, from 0; null if there are not so many. */
    public Proof.@Nullable OfJudgment proof(int index) {
      if (index >= proofs.size() && isRunning) {
        ranOutAt = Math.min(ranOutAt, proofs.size());
      } else if (index >= proofs.size()) {
        isRunning = true;
        try {
          while (proofs.size() <= index && (attempt != null || startAttempt())) {
            take(requireNonNull(attempt).next());
          }
        } catch (Failure failure) {
          throw parent == null && recursing != null && failure.kind() == ErrorKind.LIMIT
              ? failure.hint("The rule " + recursing.name() + " recurses.")
              : failure;
        } finally {
          isRunning = false;
        }
      }
      return index < proofs.size() ? proofs.get(index) : null;
    }

    /** Where there is no derivation: the attempt that got furthest. */
    public Proof.OfJudgment furthest() {
      return furthest != null
          ? furthest
          : new Proof.OfJudgment(judgment, inputs, null, "", List.of(), 0, null, "");
    }

    private InferenceRule rule() {
      return candidates.get(tried - 1);
    }

    private boolean startAttempt() {
      while (!ways.hasNext()) {
        if (tried == candidates.size() && !startAgain()) {
          return false;
        }
        budget.poll();
        ways = waysToMatch(candidates.get(tried++)).iterator();
      }
      if (depth > Math.min(DEEPEST, budget.maxDepth())) {
        recursing = null;
        throw Failure.limit(
                "The derivation is more than {} rules deep, at the rule {}.",
                Words.number(depth - 1),
                rule().name())
            .at(rule().written().conclusion().span())
            .hint("Either the program never ends, or a premise leads back to its own conclusion.");
      }
      if (parent != null && parent.tried == tried && parent.judgment.equals(judgment)) {
        recursing = rule();
      }
      attempt = premises.all(rule().premises(), ways.next(), rule().name(), this::subgoal);
      return true;
    }

    /** A rule that ran out of this goal's results is tried again if more have come since. */
    private boolean startAgain() {
      if (ranOutAt >= proofs.size()) {
        return false;
      }
      ranOutAt = Integer.MAX_VALUE;
      tried = 0;
      subgoals.removeIf(goal -> goal.isProvisional);
      return true;
    }

    private List<Value[]> waysToMatch(InferenceRule rule) {
      List<Value[]> found = Collections.singletonList(new Value[rule.slots()]);
      for (int i = 0; i < inputs.size() && !found.isEmpty(); i++) {
        Shape shape = rule.inputs().get(i);
        Value term = inputs.get(i);
        found =
            found.size() == 1
                ? matching.ways(shape, term, found.get(0))
                : found.stream()
                    .flatMap(slots -> matching.ways(shape, term, slots).stream())
                    .toList();
      }
      return found;
    }

    private void take(Answers.@Nullable Answer answer) {
      if (answer == null) {
        noteFailure(requireNonNull(attempt).furthest());
        attempt = null;
        return;
      }
      Value result = matching.build(rule().output(), answer.slots());
      if (result == null) {
        noteFailure(
            Stream.concat(
                    answer.supports().stream(),
                    Stream.of(Proof.Fact.undefined(rule().written().below().text())))
                .toList());
      } else if (!recurs || proofs.stream().noneMatch(known -> isResultOf(known, result))) {
        Shape around = rule().around();
        proofs.add(
            conclusion(
                result,
                answer.supports(),
                around == null ? null : matching.build(around, answer.slots())));
      }
    }

    private boolean isResultOf(Proof.OfJudgment proof, Value result) {
      budget.poll();
      return matching.same(requireNonNull(proof.result()), result);
    }

    private void noteFailure(List<Proof> partial) {
      if (!partial.isEmpty() && (furthest == null || Proof.size(partial) + 1 > furthest.size())) {
        furthest = conclusion(null, partial, null);
      }
    }

    private Proof.OfJudgment conclusion(
        @Nullable Value result, List<Proof> supports, @Nullable Value around) {
      return new Proof.OfJudgment(
          judgment, inputs, result, rule().name(), supports, Proof.size(supports) + 1, around, "");
    }

    private boolean is(Judgment wanted, List<Value> terms) {
      for (int i = 0; i < terms.size(); i++) {
        if (i >= inputs.size() || pairsLeft(inputs.get(i), terms.get(i), PAIRS_COMPARED) < 0) {
          return false;
        }
      }
      return judgment.equals(wanted);
    }

    private Goal subgoal(Judgment wanted, List<Value> terms) {
      budget.spend(WORK_PER_GOAL);
      for (Goal known : subgoals) {
        if (!known.isProvisional && known.is(wanted, terms)) {
          return known;
        }
      }
      Goal ancestor = this;
      for (int i = 0; ancestor != null && i < NEAREST_ANCESTORS; i++, ancestor = ancestor.parent) {
        if (ancestor.is(wanted, terms)) {
          return recurring(ancestor);
        }
      }
      if (landmark.is(wanted, terms)) {
        return recurring(landmark);
      }
      Goal goal = new Goal(wanted, terms, this);
      if (subgoals.size() < MOST_SHARED) {
        subgoals.add(goal);
      }
      return goal;
    }

    private Goal recurring(Goal ancestor) {
      recursing = rule();
      ancestor.recurs = true;
      for (Goal between = this;
          between != null && between.depth > ancestor.depth;
          between = between.parent) {
        between.isProvisional = true;
      }
      return ancestor;
    }
  }
}
