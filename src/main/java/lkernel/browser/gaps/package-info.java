/**
 * What TeaVM's class library lacks or gets wrong. TeaVM finds the two plug-ins through {@code
 * src/site/services}.
 */
@NullMarked
package lkernel.browser.gaps;

import org.jspecify.annotations.NullMarked;
