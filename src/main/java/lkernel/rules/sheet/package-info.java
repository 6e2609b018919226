/** Reads a lecturer's sheet of rules, and the terms of its language. */
@NullMarked
package lkernel.rules.sheet;

import org.jspecify.annotations.NullMarked;
