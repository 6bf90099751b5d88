/** The live checklist of a lab. */
@NullMarked
package org.isolab.ui.checklist;

import org.jspecify.annotations.NullMarked;
