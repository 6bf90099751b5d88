/** Conics and the plane figures that they are constructed from, as values. */
@NullMarked
package org.isolab.conic;

import org.jspecify.annotations.NullMarked;
