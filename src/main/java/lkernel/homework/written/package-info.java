/** Reads what students write by hand, and compares it with what a magic prints. */
@NullMarked
package lkernel.homework.written;

import org.jspecify.annotations.NullMarked;
