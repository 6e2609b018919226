/** Turns what the semantics found into the shapes of the subpackages, which draw them. */
@NullMarked
package lkernel.view;

import org.jspecify.annotations.NullMarked;
