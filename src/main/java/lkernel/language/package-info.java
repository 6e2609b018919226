/**
 * What a language offers to a session, and what it gets from one. The subpackages are the
 * languages.
 */
@NullMarked
package lkernel.language;

import org.jspecify.annotations.NullMarked;
