/** Triangle meshes: their topology, their repair, and searches in them. */
@NullMarked
package org.isolab.mesh;

import org.jspecify.annotations.NullMarked;
