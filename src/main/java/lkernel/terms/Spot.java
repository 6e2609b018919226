package lkernel.terms;

import java.util.List;
import lkernel.core.Exp;
import lkernel.core.Thunk;
import org.jspecify.annotations.Nullable;

/**
 * A place in a term. Marks of sharing take no index in a path.
 *
 * @param path the child to take at each level, from the root
 * @param shared the operand that the place lies in, if its other copies have the place too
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
