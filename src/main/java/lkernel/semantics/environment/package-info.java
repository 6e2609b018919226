/** The big-step rules of the environment model, and what a diagram of them shows. */
@NullMarked
package lkernel.semantics.environment;

import org.jspecify.annotations.NullMarked;
