package lkernel.semantics.smallstep;

import java.util.List;
import java.util.function.Supplier;
import lkernel.core.budget.Budget;
import lkernel.core.exp.Exp;
import lkernel.core.program.Standing;
import lkernel.core.value.Value;
import lkernel.terms.analysis.Spot;
import org.jspecify.annotations.Nullable;

/** Terms, and the steps between them. Listings, graphs and marking are written once over this. */
public interface TransitionSystem {
  /**
   * A step that has been found, and not yet taken.
   *
   * @param spot where it is, if that is known before it is taken
   * @param take fails if the step fails
   */
  record Redex(Supplier<@Nullable Spot> spot, Supplier<Step> take) {}

  /** A written term as the first of a reduction. */
  Exp start(Exp written);

  /** The step that the system's strategy takes next; null if it takes none. */
  @Nullable Redex next(Exp term);

  /** The steps that any strategy could take, up to so many. */
  List<Step> steps(Exp term, int most);

  /** What a term is whose strategy takes no step, or with {@code anyRedex} that has none at all. */
  Standing standing(Exp last, boolean anyRedex);

  /** The result of a reduction that ends in this term. */
  Value result(Exp last);

  /** Whether a marker would take the two for one term. */
  boolean same(Exp a, Exp b);

  /** The term in a form in which {@link AlphaMap} sees that it is the same as another. */
  default Exp canonical(Exp term) {
    return term;
  }

  Budget budget();

  /** A term as it is to be shown, however the values in it are changed later. */
  default Exp frozen(Exp term) {
    return term;
  }
}
