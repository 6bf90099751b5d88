/** The Measure tab. */
@NullMarked
package org.isolab.ui.measure;

import org.jspecify.annotations.NullMarked;
