/** The notations: text to expressions, and expressions and values back to text. */
@NullMarked
package lkernel.syntax;

import org.jspecify.annotations.NullMarked;
