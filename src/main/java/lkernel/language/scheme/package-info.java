/** L1, L2 and L3. */
@NullMarked
package lkernel.language.scheme;

import org.jspecify.annotations.NullMarked;
