/** Draws a scene live, coarse first and then finer, as its text and its view change. It needs no window. */
@NullMarked
package org.isolab.preview;

import org.jspecify.annotations.NullMarked;
