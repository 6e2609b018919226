package lkernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.text.Words;
import lkernel.core.value.Value;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** Finds derivations: rules from the top and premises from left to right, with backtracking. */
public final class ProofSearch {
  /** Each level takes a few frames of the JVM's stack. */
  private static final long DEEPEST = 100_000;

  private static final int MOST_SHARED = 8;

  private final RuleSet rules;
  private final Budget budget;
  private final Matching matching;
  private final Function<Exp, Value> evaluator;
  private final IdentityHashMap<Exp, Exp> closures = new IdentityHashMap<>();

  /** {@code evaluator} runs the L3 of side conditions. */
  public ProofSearch(RuleSet rules, Function<Exp, Value> evaluator, Budget budget) {
    this.rules = rules;
    this.evaluator = evaluator;
    this.budget = budget;
    this.matching = new Matching(rules.grammar(), budget);
  }

  public Matching matching() {
    return matching;
  }

  public Goal goal(Judgment judgment, List<Value> inputs) {
    matching.forgetOldTerms();
    return new Goal(judgment, inputs, 1);
  }

  /** A judgment whose last term is wanted. Its derivations are found one at a time, and kept. */
  public final class Goal {
    private final Judgment judgment;
    private final List<Value> inputs;
    private final int depth;
    private final Iterator<InferenceRule> untried;
    private final List<Proof.OfJudgment> proofs = new ArrayList<>(1);

    /**
     * Rules often start with the same premise, as those for the two branches of an if do. It is
     * derived once for them all.
     */
    private final List<Goal> subgoals = new ArrayList<>(2);

    private @Nullable Attempt attempt;
    private Proof.@Nullable OfJudgment furthest;

    private Goal(Judgment judgment, List<Value> inputs, int depth) {
      this.judgment = judgment;
      this.inputs = inputs;
      this.depth = depth;
      this.untried = rules.concluding().getOrDefault(judgment, List.of()).iterator();
    }

    /** The derivation with this number, from 0; null if there are not so many. */
    public Proof.@Nullable OfJudgment proof(int index) {
      while (proofs.size() <= index && (attempt != null || untried.hasNext())) {
        Attempt current = attempt != null ? attempt : start(untried.next());
        Proof.OfJudgment next = current == null ? null : current.next();
        attempt = next == null ? null : current;
        if (next != null) {
          proofs.add(next);
        }
      }
      return index < proofs.size() ? proofs.get(index) : null;
    }

    /** Where there is no derivation: the attempt that got furthest. */
    public Proof.OfJudgment furthest() {
      return furthest != null
          ? furthest
          : new Proof.OfJudgment(judgment, inputs, null, "", List.of(), 0, "");
    }

    private @Nullable Attempt start(InferenceRule rule) {
      budget.poll();
      Value[] slots = new Value[rule.slots()];
      for (int i = 0; i < inputs.size(); i++) {
        if (!matching.matches(rule.inputs().get(i), inputs.get(i), slots)) {
          return null;
        }
      }
      if (depth > Math.min(DEEPEST, budget.maxDepth())) {
        throw Failure.limit(
                "The derivation is more than {} rules deep, at the rule {}.",
                Words.number(depth - 1),
                rule.name())
            .at(rule.written().get(0))
            .hint("Either the program never ends, or a premise leads back to its own conclusion.");
      }
      return new Attempt(this, rule, slots);
    }

    private Goal subgoal(Judgment wanted, List<Value> terms) {
      for (Goal known : subgoals) {
        if (known.judgment.equals(wanted) && known.inputs.equals(terms)) {
          return known;
        }
      }
      Goal goal = new Goal(wanted, terms, depth + 1);
      if (subgoals.size() < MOST_SHARED) {
        subgoals.add(goal);
      }
      return goal;
    }
  }

  /** One rule being tried on a goal. */
  private final class Attempt {
    private final Goal goal;
    private final InferenceRule rule;
    private final Value[] slots;
    private final Proof[] supports;
    private final Goal[] goals;

    /** For each premise, how many of its answers have been used. */
    private final int[] used;

    private int at;

    Attempt(Goal goal, InferenceRule rule, Value[] slots) {
      this.goal = goal;
      this.rule = rule;
      this.slots = slots;
      int count = rule.premises().size();
      this.supports = new Proof[count];
      this.goals = new Goal[count];
      this.used = new int[count];
    }

    Proof.@Nullable OfJudgment next() {
      while (at >= 0 && at < supports.length) {
        budget.poll();
        if (advance(rule.premises().get(at))) {
          at++;
        } else {
          used[at--] = 0;
        }
      }
      return at-- < 0 ? null : proof(rule.output().build(slots), supports.length);
    }

    private Proof.OfJudgment proof(@Nullable Value result, int count) {
      List<Proof> premises = List.of(Arrays.copyOf(supports, count));
      long size = 1;
      for (Proof premise : premises) {
        size += premise.size();
      }
      return new Proof.OfJudgment(
          goal.judgment, goal.inputs, result, rule.name(), premises, size, "");
    }

    /** Takes the premise's next answer, if it has one. */
    private boolean advance(InferenceRule.Premise premise) {
      boolean first = used[at] == 0;
      boolean holds =
          premise instanceof InferenceRule.Derivable derivable
              ? derive(derivable)
              : used[at]++ == 0 && test(premise);
      if (!holds && first) {
        Proof.OfJudgment partial = proof(null, at + 1);
        goal.furthest =
            goal.furthest == null || partial.size() > goal.furthest.size()
                ? partial
                : goal.furthest;
      }
      return holds;
    }

    private boolean derive(InferenceRule.Derivable premise) {
      if (used[at] == 0) {
        goals[at] = goal.subgoal(premise.judgment(), built(premise.inputs()));
      }
      for (Proof.OfJudgment proof = goals[at].proof(used[at]++);
          proof != null;
          proof = goals[at].proof(used[at]++)) {
        if (matching.matches(premise.output(), requireNonNull(proof.result()), slots)) {
          supports[at] = proof;
          return true;
        }
      }
      Proof.OfJudgment unfit = goals[at].proof(0);
      supports[at] =
          unfit == null ? goals[at].furthest() : unfit.unfitFor(rule.written().get(at).text());
      return false;
    }

    private List<Value> built(List<Shape> shapes) {
      Value[] terms = new Value[shapes.size()];
      Arrays.setAll(terms, i -> shapes.get(i).build(slots));
      return Arrays.asList(terms);
    }

    private boolean test(InferenceRule.Premise premise) {
      if (premise instanceof InferenceRule.OfSort claim) {
        Value term = claim.term().build(slots);
        boolean holds = matching.isOf(claim.sort(), term);
        supports[at] =
            new Proof.Side(
                () ->
                    new Exp.App(
                        List.of(new Exp.VarRef(claim.sort() + "?"), new Exp.Lit(term)), null),
                null,
                holds);
        return holds;
      }
      InferenceRule.Condition condition = (InferenceRule.Condition) premise;
      List<Exp> arguments = built(condition.arguments()).stream().<Exp>map(Exp.Lit::new).toList();
      Value value = evaluate(condition.procedure(), arguments);
      boolean holds =
          condition.pattern() == null
              ? value.isTrue()
              : value.isData() && matching.matches(condition.pattern(), value, slots);
      supports[at] =
          new Proof.Side(
              () ->
                  Substitution.of(condition.procedure().binders(), arguments)
                      .applyTo(condition.procedure().body(), Renaming.NEEDED, budget)
                      .result(),
              condition.pattern() == null ? null : value,
              holds);
      return holds;
    }

    private Value evaluate(Exp.Lambda procedure, List<Exp> arguments) {
      try {
        Exp closure =
            closures.computeIfAbsent(procedure, key -> new Exp.Lit(evaluator.apply(procedure)));
        return evaluator.apply(Exp.App.of(closure, arguments, null));
      } catch (Failure failure) {
        throw failure
            .during(null)
            .at(rule.written().get(at))
            .hint("That is in a side condition of the rule " + rule.name() + ".");
      }
    }
  }
}
