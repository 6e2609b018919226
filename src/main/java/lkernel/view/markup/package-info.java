/** Text, HTML and LaTeX: what listings and pictures are written in. */
@NullMarked
package lkernel.view.markup;

import org.jspecify.annotations.NullMarked;
