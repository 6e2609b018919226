/** All that the kernel needs of the machine that it runs on. */
@NullMarked
package lkernel.platform;

import org.jspecify.annotations.NullMarked;
