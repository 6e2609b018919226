/** Links lambdas when the jar is built. */
@NullMarked
package lkernel.cli.lambdas;

import org.jspecify.annotations.NullMarked;
