/** Typed keys, and the kinds of setting that they name. */
@NullMarked
package lkernel.language.settings;

import org.jspecify.annotations.NullMarked;
