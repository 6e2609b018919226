/** The search for a counterexample to a claim about a lecturer's rules. */
@NullMarked
package lkernel.rules.claims;

import org.jspecify.annotations.NullMarked;
