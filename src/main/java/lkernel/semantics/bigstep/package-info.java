/** The big-step rules of the substitution model, the machine that runs them, and derivations. */
@NullMarked
package lkernel.semantics.bigstep;

import org.jspecify.annotations.NullMarked;
