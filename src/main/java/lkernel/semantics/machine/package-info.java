/**
 * The machine that runs big-step rules of either model, the rules that the two share, and
 * derivations.
 */
@NullMarked
package lkernel.semantics.machine;

import org.jspecify.annotations.NullMarked;
