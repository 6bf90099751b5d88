/** A user's drawing: the givens, and what is constructed from them by hand. */
@NullMarked
package org.isolab.conic.sketch;

import org.jspecify.annotations.NullMarked;
