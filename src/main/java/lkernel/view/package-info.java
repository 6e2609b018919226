/** Draws what the semantics found, as text and as HTML. */
@NullMarked
package lkernel.view;

import org.jspecify.annotations.NullMarked;
