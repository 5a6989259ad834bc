/** The readers of text files and workbooks, and of the time stamps in logs. */
@NullMarked
package org.pifit.read;

import org.jspecify.annotations.NullMarked;
