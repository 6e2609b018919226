/** Solving equations between types, and naming the unknowns that are left. */
@NullMarked
package lkernel.types.unification;

import org.jspecify.annotations.NullMarked;
