/** A solid's surface as a closed mesh, by dual contouring. */
@NullMarked
package org.isolab.mesh.contour;

import org.jspecify.annotations.NullMarked;
