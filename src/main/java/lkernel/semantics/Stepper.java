package lkernel.semantics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lkernel.core.Abort;
import lkernel.core.Budget;
import lkernel.core.Exp;
import lkernel.core.Unreduced;
import lkernel.primitives.Builtins;
import lkernel.terms.Alpha;
import lkernel.terms.Literals;
import org.jspecify.annotations.Nullable;

/** The terms that one term goes through, worked out as they are asked for. */
final class Stepper {
  private final Context context;
  private final RedexFinder finder;
  private final SmallStep rules;
  private final List<Exp> terms = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private @Nullable Ending ending;

  Stepper(Exp start, Context context) {
    this.context = context;
    this.finder = new RedexFinder(context);
    this.rules = new SmallStep(context);
    terms.add(start);
  }

  /** Whether there is a term after so many steps. */
  boolean reaches(int index) {
    while (terms.size() <= index && ending == null) {
      Exp last = terms.get(terms.size() - 1);
      try {
        Focus focus = finder.find(last);
        if (focus == null) {
          ending = new Ending.Finished(Unreduced.of(Exp.unshared(last)));
        } else {
          steps.add(rules.take(focus));
          terms.add(steps.get(steps.size() - 1).term());
        }
      } catch (Abort abort) {
        ending = Ending.of(abort.failure());
      }
    }
    return index < terms.size();
  }

  /** Why there are no more terms, once {@link #reaches} has found that. */
  Ending ending() {
    return requireNonNull(ending);
  }

  Exp term(int index) {
    return terms.get(index);
  }

  /** Whether someone would write the term after so many steps as this. */
  boolean shows(int index, Exp written) {
    return looksAlike(terms.get(index), written, context.budget());
  }

  static boolean looksAlike(Exp a, Exp b, Budget budget) {
    Function<String, Exp> primitive =
        name -> new Exp.PrimOp(requireNonNull(Builtins.ALL.primitive(name)));
    return Alpha.equivalent(
        Literals.spelledOut(a, primitive, budget),
        Literals.spelledOut(b, primitive, budget),
        budget);
  }

  boolean isLookup(int index) {
    return steps.get(index - 1).rule() == Step.Rule.LOOKUP;
  }

  /** Whether the step to this term changes nothing on paper, as that from (void) to its value. */
  boolean isInvisible(int index) {
    return steps.get(index - 1).rule() == Step.Rule.PRIMITIVE && shows(index, terms.get(index - 1));
  }
}
