/** Builds the packages into {@code dist/}. Maven runs it in the project's root, after the application's jar is made. */
@NullMarked
package org.isolab.packaging;

import org.jspecify.annotations.NullMarked;
