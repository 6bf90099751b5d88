/** Surfaces made of conics: transitions between two sections, and the cone that a conic is cut from. */
@NullMarked
package org.isolab.conic.surface;

import org.jspecify.annotations.NullMarked;
