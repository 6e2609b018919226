package lkernel.terms.analysis;

import java.util.List;
import lkernel.core.exp.Exp;
import lkernel.core.value.Thunk;
import org.jspecify.annotations.Nullable;

/**
 * A place in a term. A path skips {@link Exp.Shared}, which does not show in print.
 *
 * @param path the child to take at each level, from the root
 * @param shared in need order, the shared operand that the place lies in: the same place is marked
 *     in all its copies
 * @param sharedDepth how much of the path leads to that operand
 * @param around what is at the place, then the nearest forms around it, short of the whole term
 * @param siblings how many other children the forms on the path have
 */
@SuppressWarnings("ArrayRecordComponent") // A deep term has a path of thousands for each step.
public record Spot(
    int[] path, @Nullable Thunk shared, int sharedDepth, List<Exp> around, int siblings) {
  /** How many parts {@code around} has at most. */
  public static final int MOST_AROUND = 8;
}
