/** The application's entry point. */
@NullMarked
package org.isolab;

import org.jspecify.annotations.NullMarked;
