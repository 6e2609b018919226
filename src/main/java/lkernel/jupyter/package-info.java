/** The Jupyter protocol. No other package imports the base kernel or JeroMQ. */
@NullMarked
package lkernel.jupyter;

import org.jspecify.annotations.NullMarked;
