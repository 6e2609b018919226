/** The small-step rules: where the next redex is, and what it becomes. */
@NullMarked
package lkernel.semantics.smallstep;

import org.jspecify.annotations.NullMarked;
