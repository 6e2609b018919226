/** Questions on terms, in which nothing is evaluated. */
@NullMarked
package lkernel.homework.terms;

import org.jspecify.annotations.NullMarked;
