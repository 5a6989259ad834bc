/** The flow along a tube: gradients summed over its length, flashing in a capillary, and the balance at its wall. */
@NullMarked
package org.pifit.tube;

import org.jspecify.annotations.NullMarked;
