/** Turns the history of an evaluation's environments into a scene. */
@NullMarked
package lkernel.view.environment;

import org.jspecify.annotations.NullMarked;
