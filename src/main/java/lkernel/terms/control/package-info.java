/** Tail positions, and the conversion to continuation-passing style. */
@NullMarked
package lkernel.terms.control;

import org.jspecify.annotations.NullMarked;
