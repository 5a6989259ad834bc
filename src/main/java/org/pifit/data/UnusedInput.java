package org.pifit.data;

import java.util.List;
import org.pifit.base.Diagnostic;
import org.pifit.base.Remedy;

/**
 * Something that the user typed had no effect on the result.
 *
 * @param known the names that may have been meant; none if the name is a known one
 */
public record UnusedInput(Remedy given, List<String> known, String name) implements Diagnostic {}
