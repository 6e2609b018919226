/** Marks reductions that were written by hand. */
@NullMarked
package lkernel.semantics.exercise;

import org.jspecify.annotations.NullMarked;
