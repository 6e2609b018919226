/** Text to S-expressions, before any of them has a meaning. */
@NullMarked
package lkernel.syntax.scheme.datum;

import org.jspecify.annotations.NullMarked;
