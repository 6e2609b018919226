/** Cells, settings and magics: a session, with no tie to any front end. */
@NullMarked
package lkernel.repl;

import org.jspecify.annotations.NullMarked;
