/** Questions about terms, whose answers take no rewriting. */
@NullMarked
package lkernel.terms.analysis;

import org.jspecify.annotations.NullMarked;
