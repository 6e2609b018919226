/** The command line: kernel, install, uninstall and run. */
@NullMarked
package lkernel.cli;

import org.jspecify.annotations.NullMarked;
