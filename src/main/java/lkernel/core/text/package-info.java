/** Source text, places in it, and the English that messages share. */
@NullMarked
package lkernel.core.text;

import org.jspecify.annotations.NullMarked;
