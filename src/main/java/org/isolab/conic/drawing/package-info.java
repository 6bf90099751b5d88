/** Figures and conics as pictures: on any pen, as SVG and as DXF. */
@NullMarked
package org.isolab.conic.drawing;

import org.jspecify.annotations.NullMarked;
