/** The lesson column, the step checklist and presenter mode, for the tab of any subject. */
@NullMarked
package org.isolab.ui.lesson;

import org.jspecify.annotations.NullMarked;
