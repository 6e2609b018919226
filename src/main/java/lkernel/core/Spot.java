package lkernel.core;

import org.jspecify.annotations.Nullable;

/**
 * A place in a term. Marks of sharing take no index in a path.
 *
 * @param path the child to take at each level, from the root
 * @param shared the operand that the place lies in, if its other copies have the place too
 * @param sharedDepth how much of the path leads to that operand
 */
@SuppressWarnings("ArrayRecordComponent") // A deep term has a path of thousands for each step.
public record Spot(int[] path, @Nullable Thunk shared, int sharedDepth) {}
