/** Links lambdas when the jar is built. */
@NullMarked
package lkernel.jvm.lambdas;

import org.jspecify.annotations.NullMarked;
