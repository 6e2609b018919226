/**
 * A lecturer's own grammar and inference rules: reading them, checking them, and searching for
 * derivations.
 */
@NullMarked
package lkernel.rules;

import org.jspecify.annotations.NullMarked;
