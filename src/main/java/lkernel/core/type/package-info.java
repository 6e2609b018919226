/** Type expressions, and the annotations that hold them. */
@NullMarked
package lkernel.core.type;

import org.jspecify.annotations.NullMarked;
