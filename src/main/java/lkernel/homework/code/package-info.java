/** Questions whose answer is a program. */
@NullMarked
package lkernel.homework.code;

import org.jspecify.annotations.NullMarked;
