/**
 * The platform of a web worker, and the kernel's entry points there. TeaVM compiles it to
 * WebAssembly.
 */
@NullMarked
package lkernel.browser;

import org.jspecify.annotations.NullMarked;
