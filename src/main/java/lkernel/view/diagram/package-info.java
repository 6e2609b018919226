/** Environment diagrams: what they show, and how that is laid out and drawn. */
@NullMarked
package lkernel.view.diagram;

import org.jspecify.annotations.NullMarked;
