package org.pifit.data;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Setting;

/**
 * One {@code --correct 14:G=300}: the text that is read in place of a cell.
 *
 * @param file empty if the table has one
 */
public record CellCorrection(String typed, String file, int line, String column, String text) {
    private static final Pattern FORM = Pattern.compile("(?:(.+?):)??(\\d{1,9}):([^=]+)=(.*)");

    public static CellCorrection parse(String typed) {
        Matcher parts = FORM.matcher(typed.strip());
        if (!parts.matches()) {
            throw Fault.MALFORMED.of(Setting.CORRECT.given(typed), Fault.NOT_A_CORRECTION.with());
        }
        String text = parts.group(4).strip();
        Numeral numeral = Numeral.read(text);
        if (numeral != null && numeral.doubtful() && numeral.mark() == ',') {
            throw Fault.MALFORMED.of(
                    Setting.CORRECT.given(typed),
                    Fault.COMMA_IN_CORRECTION.with(Numbers.exact(numeral.value()), text.replace(",", "")));
        }
        return new CellCorrection(
                typed,
                Objects.requireNonNullElse(parts.group(1), ""),
                Integer.parseInt(parts.group(2)),
                parts.group(3).strip(),
                text);
    }

    /** Names its row as {@link Dataset#address} does. */
    public String address() {
        return (file.isEmpty() ? "" : file + ":") + line;
    }

    /** Refuses it unless the reader has found exactly one cell for it. */
    public void requireMade(Dataset data) {
        long made = data.sheets().stream()
                .flatMap(sheet -> sheet.notes().stream())
                .filter(note -> note instanceof ReadingNote.Corrected cell
                        && cell.correction().equals(this))
                .count();
        if (made != 1) {
            throw Fault.NO_CELL_TO_CORRECT.in(data.source(), Setting.CORRECT.given(typed), data.address(0));
        }
    }
}
