/** The platform of a Java virtual machine. */
@NullMarked
package lkernel.jvm;

import org.jspecify.annotations.NullMarked;
