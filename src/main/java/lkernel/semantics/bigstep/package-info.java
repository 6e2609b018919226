/** The big-step rules of the substitution model. */
@NullMarked
package lkernel.semantics.bigstep;

import org.jspecify.annotations.NullMarked;
