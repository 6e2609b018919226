/** Questions, and the marks for their answers. Each subpackage has a family of kinds. */
@NullMarked
package lkernel.homework;

import org.jspecify.annotations.NullMarked;
