/** Internal, not exported: a field flattened to instructions and evaluated in batches. */
@NullMarked
package org.isolab.render.tape;

import org.jspecify.annotations.NullMarked;
