/** What a cell shows, and how its failure is worded. */
@NullMarked
package lkernel.repl.output;

import org.jspecify.annotations.NullMarked;
