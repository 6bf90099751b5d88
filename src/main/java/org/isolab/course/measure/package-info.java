/** The checks of labs on volume and area. */
@NullMarked
package org.isolab.course.measure;

import org.jspecify.annotations.NullMarked;
