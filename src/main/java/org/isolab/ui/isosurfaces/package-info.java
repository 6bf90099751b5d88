/** The Isosurfaces tab. */
@NullMarked
package org.isolab.ui.isosurfaces;

import org.jspecify.annotations.NullMarked;
