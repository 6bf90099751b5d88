/** The view of meshes that the tabs share. */
@NullMarked
package org.isolab.ui.mesh;

import org.jspecify.annotations.NullMarked;
