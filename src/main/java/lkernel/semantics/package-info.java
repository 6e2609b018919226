/**
 * What the lectures' rules of evaluation share. The rules, in the subpackages, are written to be
 * read, and give data, not text.
 */
@NullMarked
package lkernel.semantics;

import org.jspecify.annotations.NullMarked;
