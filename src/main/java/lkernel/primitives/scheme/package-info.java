/** The primitives of Scheme's own data, and of its control. */
@NullMarked
package lkernel.primitives.scheme;

import org.jspecify.annotations.NullMarked;
