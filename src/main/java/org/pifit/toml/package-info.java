/** Reading and writing TOML, the format of models, reductions and studies. */
@NullMarked
package org.pifit.toml;

import org.jspecify.annotations.NullMarked;
