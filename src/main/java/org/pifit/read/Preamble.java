package org.pifit.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.Numbers;
import org.pifit.data.ReadingNote;

/** What a logger's settings, above the header, say of the samples. */
final class Preamble {
    private static final Pattern INTERVAL = Pattern.compile(
            "(?iu)[#/ ]*(delta[_ ]?[xt]|dt|(?:sampl\\w*|scan|log\\w*|record\\w*|time|mess|abtast)?[ _]?(?:intervall?|period|step|rate|frequency))(?:[ _]?[(\\[](\\w+)[)\\]])?[\\s:=]+([\\d.,]+(?:E[-+]?\\d+)?)\\s*(\\p{L}*).*");

    private Preamble() {}

    /** Finds the time between samples. LabVIEW gives it without a unit, in seconds. */
    static Optional<ReadingNote> interval(String source, List<Row> rows) {
        for (Row row : rows) {
            Matcher setting = INTERVAL.matcher(String.join(" ", row.cells()));
            if (setting.matches() && !setting.group(1).matches("(?i)rate|frequency|step")) {
                String unit = setting.group(2) != null
                        ? setting.group(2)
                        : setting.group(1).equals("Delta_X") ? "s" : setting.group(4);
                double number = Numbers.parse(setting.group(3).replace(',', '.'));
                double seconds = unit.equalsIgnoreCase("Hz") ? 1 / number : number * Clock.secondsPer(unit);
                if (seconds > 0 && Double.isFinite(seconds)) {
                    return Optional.of(new ReadingNote.Interval(source, row.line(), seconds));
                }
            }
        }
        return Optional.empty();
    }
}
