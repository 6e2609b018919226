package lkernel.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import lkernel.core.Abort;
import lkernel.core.Calculus;
import lkernel.core.Exp;
import lkernel.core.Spot;
import lkernel.core.Unreduced;
import lkernel.terms.Sharing;
import lkernel.terms.Sightings;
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
    RedexFinder finder = new RedexFinder(context);
    SmallStep rules = new SmallStep(context);
    Sightings<Integer> seen = new Sightings<>(context.budget());
    List<Step> steps = new ArrayList<>();
    Exp term = start;
    Focus focus = null;
    Ending ending = null;
    try {
      while (ending == null) {
        focus = null;
        Integer first =
            steps.isEmpty()
                ? seen.meet(term, 0)
                : seen.meet(term, steps.get(steps.size() - 1).redex().path(), steps.size());
        focus = finder.find(term);
        if (focus == null) {
          ending = new Ending.Finished(Unreduced.of(Sharing.untie(term, context.budget())));
        } else if (first != null) {
          ending = new Ending.Diverges(first == 0 ? start : steps.get(first - 1).term(), first);
        } else if (steps.size() >= limit) {
          ending = new Ending.Stopped();
        } else {
          steps.add(rules.take(focus));
          term = steps.get(steps.size() - 1).term();
        }
      }
    } catch (Abort abort) {
      ending = Ending.of(abort.failure());
    }
    return new Reduction(
        context.calculus(),
        start,
        Collections.unmodifiableList(steps),
        ending,
        focus == null ? null : focus.spot(context.order()));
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
