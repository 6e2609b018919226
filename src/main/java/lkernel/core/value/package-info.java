/** Values, the locations that hold them, and the frames of the environment model. */
@NullMarked
package lkernel.core.value;

import org.jspecify.annotations.NullMarked;
