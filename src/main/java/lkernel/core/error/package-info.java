/** Errors as data, and the results that carry them. */
@NullMarked
package lkernel.core.error;

import org.jspecify.annotations.NullMarked;
