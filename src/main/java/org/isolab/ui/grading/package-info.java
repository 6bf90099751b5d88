/** The tab in which an instructor grades a class. */
@NullMarked
package org.isolab.ui.grading;

import org.jspecify.annotations.NullMarked;
