/** The measurements behind the figures in the docs. */
@NullMarked
package org.isolab.benchmark;

import org.jspecify.annotations.NullMarked;
