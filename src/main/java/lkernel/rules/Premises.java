package lkernel.rules;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import lkernel.core.budget.Budget;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.value.Value;
import lkernel.homework.written.Answer;
import lkernel.rules.grammar.Matching;
import lkernel.rules.grammar.Shape;
import lkernel.terms.Renaming;
import lkernel.terms.Substitution;
import org.jspecify.annotations.Nullable;

/** Finds the ways in which each kind of premise holds. */
final class Premises {
  /** Gives the search for a judgment that a premise needs. */
  interface Goals {
    ProofSearch.Goal of(Judgment judgment, List<Value> inputs);
  }

  private final Matching matching;
  private final Function<Exp, Value> evaluator;
  private final Budget budget;
  private final IdentityHashMap<Exp, Exp> closures = new IdentityHashMap<>(2);

  Premises(Matching matching, Function<Exp, Value> evaluator, Budget budget) {
    this.matching = matching;
    this.evaluator = evaluator;
    this.budget = budget;
  }

  /** {@code rule} is the name of the rule that has them. */
  Answers all(List<Premise> premises, Value[] slots, String rule, Goals goals) {
    return new Conjunction(
        premises.size(), slots, (i, known) -> one(premises.get(i), known, rule, goals), budget);
  }

  private Answers one(Premise premise, Value[] slots, String rule, Goals goals) {
    if (premise instanceof Premise.Each each) {
      return each(each, slots, rule, goals);
    }
    if (premise instanceof Premise.Condition condition) {
      return condition(condition, slots, rule);
    }
    if (premise instanceof Premise.Derivable derivable) {
      List<Value> inputs = built(derivable.inputs(), slots);
      return inputs == null
          ? undefined(premise)
          : new Derivations(derivable, goals.of(derivable.judgment(), inputs), slots);
    }
    if (premise instanceof Premise.Equation equation) {
      return equation(equation, slots);
    }
    return premise instanceof Premise.OfSort claim
        ? ofSort(claim, slots)
        : differs((Premise.Differs) premise, slots);
  }

  private @Nullable List<Value> built(List<Shape> shapes, Value[] slots) {
    List<Value> terms = new ArrayList<>(shapes.size());
    for (Shape shape : shapes) {
      Value term = matching.build(shape, slots);
      if (term == null) {
        return null;
      }
      terms.add(term);
    }
    return terms;
  }

  /** Answers that are all known at once. */
  private record Listed(Iterator<Value[]> ways, List<Proof> furthest) implements Answers {
    Listed(List<Value[]> ways, Proof support) {
      this(ways.iterator(), List.of(support));
    }

    @Override
    public @Nullable Answer next() {
      return ways.hasNext() ? new Answer(ways.next(), furthest) : null;
    }
  }

  private static List<Value[]> onlyIf(boolean holds, Value[] slots) {
    return holds ? Collections.singletonList(slots) : List.of();
  }

  private static Answers undefined(Premise premise) {
    return new Listed(List.of(), Proof.Fact.undefined(premise.place().text()));
  }

  private Answers ofSort(Premise.OfSort claim, Value[] slots) {
    Value term = matching.build(claim.term(), slots);
    if (term == null) {
      return undefined(claim);
    }
    boolean holds = matching.isOf(claim.sort(), term);
    return new Listed(
        onlyIf(holds, slots),
        new Proof.Side(
            () -> new Exp.App(List.of(new Exp.VarRef(claim.sort() + "?"), new Exp.Lit(term)), null),
            null,
            holds));
  }

  private Answers differs(Premise.Differs differs, Value[] slots) {
    List<Value> terms = built(List.of(differs.left(), differs.right()), slots);
    if (terms == null) {
      return undefined(differs);
    }
    boolean holds = !matching.same(terms.get(0), terms.get(1));
    return new Listed(
        onlyIf(holds, slots),
        new Proof.Fact(
            List.of(
                terms.get(0), new Value.Symbol(holds ? "≠" : "does not differ from"), terms.get(1)),
            holds));
  }

  private Answers equation(Premise.Equation equation, Value[] slots) {
    Value term = matching.build(equation.term(), slots);
    if (term == null) {
      return new Listed(
          List.of(),
          new Proof.Fact(List.of(new Value.Symbol(equation.written() + " is undefined")), false));
    }
    List<Value[]> ways = matching.ways(equation.pattern(), term, slots);
    String words = equation.written() + (ways.isEmpty() ? " does not match, as it is" : " =");
    return new Listed(
        ways, new Proof.Fact(List.of(new Value.Symbol(words), term), !ways.isEmpty()));
  }

  private Answers condition(Premise.Condition condition, Value[] slots, String rule) {
    List<Exp> arguments =
        requireNonNull(built(condition.arguments(), slots)).stream()
            .<Exp>map(Exp.Lit::new)
            .toList();
    Value value;
    try {
      Exp closure =
          closures.computeIfAbsent(condition.procedure(), key -> new Exp.Lit(evaluator.apply(key)));
      value = evaluator.apply(Exp.App.of(closure, arguments, null));
    } catch (Failure failure) {
      throw failure
          .during(null)
          .at(condition.place())
          .hint("That is in a side condition of the rule " + rule + ".");
    }
    Shape pattern = condition.pattern();
    List<Value[]> ways =
        pattern != null && value.isData()
            ? matching.ways(pattern, value, slots)
            : onlyIf(pattern == null && value.isTrue(), slots);
    return new Listed(
        ways,
        new Proof.Side(
            () ->
                Substitution.of(condition.procedure().binders(), arguments)
                    .applyTo(condition.procedure().body(), Renaming.NEEDED, budget)
                    .result(),
            pattern == null ? null : value,
            !ways.isEmpty()));
  }

  private Answers each(Premise.Each each, Value[] slots, String rule, Goals goals) {
    List<Value[]> rounds = each.series().rounds(slots);
    if (rounds == null) {
      return undefined(each);
    }
    Conjunction all =
        new Conjunction(
            rounds.size(),
            slots,
            (i, known) -> one(each.premise(), rounds.get(i), rule, goals),
            budget);
    return new Answers() {
      @Override
      public @Nullable Answer next() {
        Answer answer = all.next();
        return answer == null
            ? null
            : new Answer(each.series().gathered(slots, all.slotsOfEach()), answer.supports());
      }

      @Override
      public List<Proof> furthest() {
        return all.furthest();
      }
    };
  }

  /** The derivations of a goal whose results match a premise. */
  private final class Derivations implements Answers {
    private final Premise.Derivable premise;
    private final ProofSearch.Goal goal;
    private final Value[] slots;
    private Iterator<Value[]> ways = Collections.emptyIterator();
    private List<Proof> support = List.of();
    private int used;

    Derivations(Premise.Derivable premise, ProofSearch.Goal goal, Value[] slots) {
      this.premise = premise;
      this.goal = goal;
      this.slots = slots;
    }

    @Override
    public @Nullable Answer next() {
      while (!ways.hasNext()) {
        budget.poll();
        Proof.OfJudgment proof = goal.proof(used++);
        if (proof == null) {
          return null;
        }
        support = List.of(proof);
        ways = matching.ways(premise.output(), requireNonNull(proof.result()), slots).iterator();
      }
      return new Answer(ways.next(), support);
    }

    @Override
    public List<Proof> furthest() {
      Proof.OfJudgment unfit = goal.proof(0);
      return List.of(unfit == null ? goal.furthest() : unfit.unfitFor(premise.place().text()));
    }
  }
}
