/** Translates the body of a procedure to instructions. */
@NullMarked
package lkernel.engine.translator;

import org.jspecify.annotations.NullMarked;
