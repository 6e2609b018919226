/** The only state that a program can change, with the trail that takes changes back. */
@NullMarked
package lkernel.core.store;

import org.jspecify.annotations.NullMarked;
