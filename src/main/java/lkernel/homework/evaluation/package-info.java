/** Questions on how an expression gets its value. */
@NullMarked
package lkernel.homework.evaluation;

import org.jspecify.annotations.NullMarked;
