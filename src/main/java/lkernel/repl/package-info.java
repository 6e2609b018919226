/** A session: its cells, its settings and its history. It has no tie to any front end. */
@NullMarked
package lkernel.repl;

import org.jspecify.annotations.NullMarked;
