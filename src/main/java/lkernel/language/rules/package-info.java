/** The languages that {@code %%rules} defines. */
@NullMarked
package lkernel.language.rules;

import org.jspecify.annotations.NullMarked;
