/** The shapes that are made of lines of text. They know no language and no semantics. */
@NullMarked
package lkernel.view.listing;

import org.jspecify.annotations.NullMarked;
