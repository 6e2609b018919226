/** Built-in procedures, and the levels that bring them. */
@NullMarked
package lkernel.core.primitive;

import org.jspecify.annotations.NullMarked;
