/** The Compression tab. */
@NullMarked
package org.isolab.ui.compression;

import org.jspecify.annotations.NullMarked;
