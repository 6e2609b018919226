/** The limits on a piece of work, and the interrupt that ends it. */
@NullMarked
package lkernel.core.budget;

import org.jspecify.annotations.NullMarked;
