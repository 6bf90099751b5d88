/** Meshes in files: OBJ, STL, PLY and OFF. */
@NullMarked
package org.isolab.mesh.format;

import org.jspecify.annotations.NullMarked;
