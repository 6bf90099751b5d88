/** The exercises of the compression lab: what each shows, and how its work is judged. */
@NullMarked
package org.isolab.course.compression;

import org.jspecify.annotations.NullMarked;
