/** The code of each primitive, and the arithmetic under it. */
@NullMarked
package lkernel.primitives.procedures;

import org.jspecify.annotations.NullMarked;
