/** The lectures' rules of evaluation, written to be read. They give data, not text. */
@NullMarked
package lkernel.semantics;

import org.jspecify.annotations.NullMarked;
