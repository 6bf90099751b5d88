/** Views that show why a scene looks as it does: its target, the difference, a slice of its field, and one ray. */
@NullMarked
package org.isolab.ui.insight;

import org.jspecify.annotations.NullMarked;
