/** The ruler and the compass: five moves, and the record of them. */
@NullMarked
package org.isolab.conic.board;

import org.jspecify.annotations.NullMarked;
