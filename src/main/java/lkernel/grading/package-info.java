/** The students' copy of a lecturer's notebook, and the marks of a class. */
@NullMarked
package lkernel.grading;

import org.jspecify.annotations.NullMarked;
