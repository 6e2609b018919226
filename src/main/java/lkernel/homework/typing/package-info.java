/** Questions on types. */
@NullMarked
package lkernel.homework.typing;

import org.jspecify.annotations.NullMarked;
