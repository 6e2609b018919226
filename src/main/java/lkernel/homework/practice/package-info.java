/** Questions drawn from patterns, for practice. */
@NullMarked
package lkernel.homework.practice;

import org.jspecify.annotations.NullMarked;
