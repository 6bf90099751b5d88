/** Volume and area of a solid, or of a region that is marked on a scan. */
@NullMarked
package org.isolab.measure;

import org.jspecify.annotations.NullMarked;
