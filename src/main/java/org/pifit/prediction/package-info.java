/** A model matched to a table, and its predictions with their ranges, intervals and cautions. */
@NullMarked
package org.pifit.prediction;

import org.jspecify.annotations.NullMarked;
