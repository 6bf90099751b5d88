/** Fields as expression graphs, and the solids, operations and transforms composed from them. */
@NullMarked
package org.isolab.render.field;

import org.jspecify.annotations.NullMarked;
