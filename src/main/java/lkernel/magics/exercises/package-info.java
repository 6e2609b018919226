/** The magics that mark a student's work. */
@NullMarked
package lkernel.magics.exercises;

import org.jspecify.annotations.NullMarked;
