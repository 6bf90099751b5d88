/** Translatable texts. */
@NullMarked
package org.isolab.text;

import org.jspecify.annotations.NullMarked;
