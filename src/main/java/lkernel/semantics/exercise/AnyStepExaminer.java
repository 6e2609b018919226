package lkernel.semantics.exercise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.core.working.Claim;
import lkernel.semantics.exercise.Verdict.Mistake;
import lkernel.semantics.smallstep.Step;
import lkernel.semantics.smallstep.TransitionSystem;
import lkernel.terms.analysis.AlphaMap;

/** Accepts any step that a transition system allows. */
public final class AnyStepExaminer implements Examiner {
  private final Supplier<TransitionSystem> systems;
  private final long limit;
  private Exp before;

  /** Each line gets a system with a new budget, and is searched for among {@code limit} terms. */
  public AnyStepExaminer(Exp start, Supplier<TransitionSystem> systems, long limit) {
    this.systems = systems;
    this.limit = limit;
    this.before = start;
  }

  @Override
  public Optional<Verdict> follow(Claim claim, Exp written) {
    Optional<Verdict> verdict = judge(claim.relation().jumps(), written, systems.get());
    before = verdict.isEmpty() ? written : before;
    return verdict;
  }

  @Override
  public void moveTo(Exp term) {
    before = term;
  }

  private Optional<Verdict> judge(boolean jumps, Exp written, TransitionSystem system) {
    boolean same = system.same(before, written);
    if (jumps
        ? same
        : system.steps(before, Integer.MAX_VALUE).stream()
            .anyMatch(step -> system.same(step.term(), written))) {
      return Optional.empty();
    }
    if (standing() != Standing.REDUCIBLE) {
      return Optional.of(new Verdict(Mistake.NO_STEP_LEFT, standing()));
    }
    return switch (same ? Finding.NO : Finding.within(() -> reaches(written, system))) {
      case YES -> Diagnosis.when(!jumps, Mistake.SKIPS);
      case UNKNOWN -> Optional.of(Verdict.of(jumps ? Mistake.GAVE_UP : Mistake.DOES_NOT_FOLLOW));
      case NO -> Optional.of(Verdict.of(Mistake.DOES_NOT_FOLLOW));
    };
  }

  /** It follows the first step first, since that is how most chains go. */
  private Finding reaches(Exp target, TransitionSystem system) {
    AlphaMap<Boolean> seen = new AlphaMap<>(system.budget());
    Deque<Exp> pending = new ArrayDeque<>(List.of(before));
    for (long looked = 0; !pending.isEmpty(); looked++) {
      if (looked > limit) {
        return Finding.UNKNOWN;
      }
      List<Step> steps = system.steps(pending.pop(), Integer.MAX_VALUE);
      for (int i = steps.size() - 1; i >= 0; i--) {
        Exp next = steps.get(i).term();
        if (system.same(next, target)) {
          return Finding.YES;
        }
        if (seen.meet(next, true) == null) {
          pending.push(next);
        }
      }
    }
    return Finding.NO;
  }

  @Override
  public Standing standing() {
    TransitionSystem system = systems.get();
    return system.next(before) != null ? Standing.REDUCIBLE : system.standing(before, true);
  }

  @Override
  public boolean keptToOrder() {
    return true;
  }
}
