/** The views of type checking and inference. */
@NullMarked
package lkernel.view.typing;

import org.jspecify.annotations.NullMarked;
