/** The table of magics, with a file for each family. */
@NullMarked
package lkernel.magics;

import org.jspecify.annotations.NullMarked;
