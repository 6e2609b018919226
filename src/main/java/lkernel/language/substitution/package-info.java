/**
 * What the languages of the substitution model share: a chain of definitions, plain runs and the
 * views.
 */
@NullMarked
package lkernel.language.substitution;

import org.jspecify.annotations.NullMarked;
