/** The live picture of a scene. */
@NullMarked
package org.isolab.ui.picture;

import org.jspecify.annotations.NullMarked;
