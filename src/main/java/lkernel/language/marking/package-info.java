/** The marking of chains and test cases, and the record of accepted chains. */
@NullMarked
package lkernel.language.marking;

import org.jspecify.annotations.NullMarked;
