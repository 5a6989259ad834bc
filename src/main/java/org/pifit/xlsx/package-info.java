/** The one writer of xlsx workbooks, for reports, plans and exports. */
@NullMarked
package org.pifit.xlsx;

import org.jspecify.annotations.NullMarked;
