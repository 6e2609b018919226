/** The question on an environment diagram. */
@NullMarked
package lkernel.homework.diagram;

import org.jspecify.annotations.NullMarked;
