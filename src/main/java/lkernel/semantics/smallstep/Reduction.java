package lkernel.semantics.smallstep;

import java.util.List;
import java.util.stream.Collectors;
import lkernel.core.Calculus;
import lkernel.core.Exp;
import lkernel.core.error.Abort;
import lkernel.semantics.Context;
import lkernel.semantics.Ending;
import lkernel.terms.Sightings;
import lkernel.terms.Spot;
import org.jspecify.annotations.Nullable;

/**
 * A term and the steps that it takes.
 *
 * @param pending the redex of the last term, if a failure or a limit kept it from being contracted
 */
public record Reduction(
    Calculus calculus, Exp start, List<Step> steps, Ending ending, @Nullable Spot pending) {

  /** Takes steps until none is left, a term repeats, or {@code limit} have been taken. */
  public static Reduction of(Exp start, Context context, long limit) {
    Stepper stepper = new Stepper(start, context);
    Ending ending;
    Focus pending = null;
    try {
      ending = follow(stepper, limit, new Sightings<>(context.budget()));
      pending = stepper.pending();
    } catch (Abort abort) {
      ending = Ending.of(abort.failure());
    }
    return new Reduction(
        context.calculus(),
        start,
        stepper.steps(),
        ending,
        pending == null ? null : pending.spot(context.order()));
  }

  private static Ending follow(Stepper stepper, long limit, Sightings<Integer> seen) {
    for (int taken = 0; stepper.reaches(taken); taken++) {
      int[] rebuilt = taken == 0 ? new int[0] : stepper.steps().get(taken - 1).redex().path();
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
}
