/** Checks a step's scene against its solution by what it is and how it looks, however it is written. */
@NullMarked
package org.isolab.course.scene;

import org.jspecify.annotations.NullMarked;
