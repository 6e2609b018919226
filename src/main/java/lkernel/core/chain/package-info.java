/** The chain of global definitions. */
@NullMarked
package lkernel.core.chain;

import org.jspecify.annotations.NullMarked;
