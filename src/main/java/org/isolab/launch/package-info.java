/** Starting Isolab in each of its forms: from a checkout, as one jar, or in a runtime of its own. */
@NullMarked
package org.isolab.launch;

import org.jspecify.annotations.NullMarked;
