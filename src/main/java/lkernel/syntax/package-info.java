/** What every notation is made of: a cursor to read with, and a printout to write to. */
@NullMarked
package lkernel.syntax;

import org.jspecify.annotations.NullMarked;
