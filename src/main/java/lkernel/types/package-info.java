/**
 * Type checking and inference. {@link TypingRules} has the course's rules, and {@link Solving} its
 * way of solving their equations.
 */
@NullMarked
package lkernel.types;

import org.jspecify.annotations.NullMarked;
