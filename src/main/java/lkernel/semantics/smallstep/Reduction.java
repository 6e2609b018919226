package lkernel.semantics.smallstep;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lkernel.core.budget.Limit;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.terms.analysis.AlphaMap;
import lkernel.terms.analysis.Spot;
import org.jspecify.annotations.Nullable;

/**
 * A term and the steps that it takes.
 *
 * @param shown each term, with its pairs as they were then
 * @param pending the redex of the last term, if a failure or a limit kept it from being contracted
 * @param skipped how many steps came before {@code start}, and were not kept
 */
public record Reduction(
    Exp start,
    List<Step> steps,
    List<Exp> shown,
    Ending ending,
    Standing standing,
    @Nullable Spot pending,
    long skipped) {
  /** Takes steps until none is left, a term repeats, or {@code limit} have been taken. */
  public static Reduction of(Exp start, Context context, long limit) {
    return from(0, Limit.NONE, start, new Strategy(context), limit, text -> {});
  }

  /**
   * The same, but the steps before step {@code first} are neither kept nor counted against the
   * limit. What they print goes to {@code output}.
   *
   * @param mostCalls the calls that those steps may make
   */
  public static Reduction from(
      long first,
      long mostCalls,
      Exp start,
      TransitionSystem system,
      long limit,
      Consumer<String> output) {
    Stepper stepper = new Stepper(start, system);
    long skipped = 0;
    Ending ending;
    TransitionSystem.Redex pending = null;
    try {
      while (skipped + 1 < first && stepper.reaches(2)) {
        output.accept(stepper.steps().get(0).output());
        stepper.forgetEarlierSteps();
        skipped++;
        if (system.budget().calls() > mostCalls) {
          throw Limit.STEPS.exceeded(mostCalls);
        }
      }
      ending =
          follow(
              stepper,
              first == 0 || limit == Limit.NONE ? limit : limit + 1,
              new AlphaMap<>(system.budget()));
      pending = stepper.pending();
    } catch (Failure failure) {
      ending = Ending.of(failure);
    }
    return new Reduction(
        stepper.term(0),
        stepper.steps(),
        stepper.frozen,
        ending,
        stepper.standing(),
        pending == null ? null : pending.spot().get(),
        skipped);
  }

  private static Ending follow(Stepper stepper, long limit, AlphaMap<Integer> seen) {
    for (int taken = 0; stepper.reaches(taken); taken++) {
      int[] rebuilt = taken == 0 ? new int[0] : stepper.steps().get(taken - 1).redex().path();
      if (stepper.followsAssignment(taken)) {
        seen.clear();
      }
      Integer first = seen.meet(stepper.term(taken), rebuilt, taken);
      if (stepper.pending() == null) {
        break;
      }
      if (first != null) {
        return new Ending.Diverges(stepper.term(first), first);
      }
      if (taken >= limit) {
        return new Ending.Stopped();
      }
    }
    return stepper.ending();
  }

  /** The term after so many steps. */
  public Exp term(int index) {
    return index == 0 ? start : steps.get(index - 1).term();
  }

  /** The place of that term's redex, if it has one. */
  public @Nullable Spot redex(int index) {
    return index < steps.size() ? steps.get(index).redex() : pending;
  }

  /** All that the steps printed. */
  public String output() {
    return steps.stream().map(Step::output).collect(Collectors.joining());
  }

  /** The positions of the terms whose next step is a call, or in which a call has just returned. */
  public BitSet callsAndReturns(Predicate<Exp> isValue) {
    BitSet positions = new BitSet();
    Deque<int[]> pendingCalls = new ArrayDeque<>();
    for (int i = 0; i < steps.size(); i++) {
      int[] path = steps.get(i).redex().path();
      while (!pendingCalls.isEmpty() && !leadsTo(pendingCalls.element(), path)) {
        pendingCalls.pop();
      }
      Step.Rule rule = steps.get(i).rule();
      if (rule == Step.Rule.BETA || rule == Step.Rule.OVER) {
        positions.set(i);
        pendingCalls.push(path);
      }
      if (Arrays.equals(pendingCalls.peek(), path) && isValue.test(at(steps.get(i).term(), path))) {
        positions.set(i + 1);
      }
    }
    return positions;
  }

  private static boolean leadsTo(int[] outer, int[] path) {
    return outer.length <= path.length
        && Arrays.equals(outer, 0, outer.length, path, 0, outer.length);
  }

  private static Exp at(Exp term, int[] path) {
    Exp part = Exp.unshared(term);
    for (int i = 0; i < path.length && path[i] < part.children().size(); i++) {
      part = Exp.unshared(part.children().get(path[i]));
    }
    return part;
  }
}
