/** Sorts and patterns: matching terms, building them, and their bound variables. */
@NullMarked
package lkernel.rules.grammar;

import org.jspecify.annotations.NullMarked;
