/** The values that only Scheme has. */
@NullMarked
package lkernel.core.data;

import org.jspecify.annotations.NullMarked;
