/** What the machine does with its continuation: the tree of calls, and its states. */
@NullMarked
package lkernel.semantics.control;

import org.jspecify.annotations.NullMarked;
