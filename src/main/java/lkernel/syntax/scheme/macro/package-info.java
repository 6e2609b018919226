/** Macros: the user's, and those that are built in. Each rewrites a datum to a datum. */
@NullMarked
package lkernel.syntax.scheme.macro;

import org.jspecify.annotations.NullMarked;
