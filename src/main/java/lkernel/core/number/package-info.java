/** Arithmetic on huge integers that an interrupt can cut short. */
@NullMarked
package lkernel.core.number;

import org.jspecify.annotations.NullMarked;
