package lkernel.semantics.smallstep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lkernel.core.error.Failure;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.semantics.Ending;
import org.jspecify.annotations.Nullable;

/** The terms that one term goes through, worked out as they are asked for. */
public final class Stepper {
  private final TransitionSystem system;
  private Exp start;
  private final List<Step> steps = new ArrayList<>();

  /** Each term as it was when it was reached. */
  final List<Exp> frozen = new ArrayList<>();

  private TransitionSystem.@Nullable Redex pending;
  private @Nullable Ending ending;

  public Stepper(Exp start, TransitionSystem system) {
    this.system = system;
    this.start = system.start(start);
    frozen.add(system.frozen(this.start));
  }

  /** The redex of the last term so far. With none, {@link #ending} says why. */
  TransitionSystem.@Nullable Redex pending() {
    if (pending == null && ending == null) {
      Exp last = term(steps.size());
      try {
        pending = system.next(last);
        ending = pending == null ? new Ending.Finished(system.result(last)) : null;
      } catch (Failure failure) {
        ending = Ending.of(failure);
      }
    }
    return pending;
  }

  /** Whether there is a term after so many steps. */
  public boolean reaches(int index) {
    while (steps.size() < index && pending() != null && ending == null) {
      try {
        Step step = requireNonNull(pending).take().get();
        frozen.add(system.frozen(step.term()));
        steps.add(step);
        pending = null;
      } catch (Failure failure) {
        ending = Ending.of(failure);
      }
    }
    return index <= steps.size();
  }

  /** Forgets all but the last step, which is then the first. */
  void forgetEarlierSteps() {
    if (steps.size() > 1) {
      start = term(steps.size() - 1);
      frozen.subList(0, steps.size() - 1).clear();
      steps.subList(0, steps.size() - 1).clear();
    }
  }

  /** Why there are no more terms, once that has been found. */
  public Ending ending() {
    return requireNonNull(ending);
  }

  /**
   * Whether the step to this term assigned, so that an earlier term may now come again without
   * repeating.
   */
  public boolean followsAssignment(int index) {
    return index > 0 && steps.get(index - 1).stored().assigned();
  }

  /** The steps so far. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  public Exp term(int index) {
    return index == 0 ? start : steps.get(index - 1).term();
  }

  /** The term as a view shows it: a pair is as it was then, whatever a later step did to it. */
  public Exp asReached(int index) {
    return frozen.get(index);
  }

  /** What the last term is, once {@link #ending} is known. */
  public Standing standing() {
    if (ending instanceof Ending.Finished) {
      return system.standing(term(steps.size()), false);
    }
    return ending instanceof Ending.Failed ? Standing.STUCK : Standing.REDUCIBLE;
  }
}
