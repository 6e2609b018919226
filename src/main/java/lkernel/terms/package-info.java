/** Operations on terms: substitution, renaming, and comparison up to renaming. */
@NullMarked
package lkernel.terms;

import org.jspecify.annotations.NullMarked;
