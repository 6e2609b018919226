/** The shapes that are drawn in SVG. They know no language and no semantics. */
@NullMarked
package lkernel.view.picture;

import org.jspecify.annotations.NullMarked;
