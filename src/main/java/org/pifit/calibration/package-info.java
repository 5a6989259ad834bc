/**
 * The algebra of Kennedy and O'Hagan's calibration: an equation's residuals as levels of fluids and sources, two
 * Gaussian processes and noise. docs/methods.md has the model.
 */
@NullMarked
package org.pifit.calibration;

import org.jspecify.annotations.NullMarked;
