/** Reads source files and notebooks, however they were saved. */
@NullMarked
package lkernel.repl.files;

import org.jspecify.annotations.NullMarked;
