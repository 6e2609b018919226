/** A reduction as someone wrote it by hand: terms, and what each line claims. */
@NullMarked
package lkernel.core.working;

import org.jspecify.annotations.NullMarked;
