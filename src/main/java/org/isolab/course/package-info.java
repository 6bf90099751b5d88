/** Labs, read from data, and the checklist that marks work by their rubrics. */
@NullMarked
package org.isolab.course;

import org.jspecify.annotations.NullMarked;
