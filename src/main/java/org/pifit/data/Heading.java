package org.pifit.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.InputException;
import org.pifit.units.Unit;
import org.pifit.units.Vocabulary;

/**
 * A column's header, understood.
 *
 * @param text as the file has it
 * @param name the vocabulary's name for it, or else its own
 * @param unit as typed; empty if there is none
 * @param mapped whether the user named it on the command line
 */
public record Heading(int position, String text, String name, String unit, boolean mapped) {
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*(?:\\[(.*)]|\\((.*)\\)|\\{(.*)})");
    private static final int LONGEST = 300;

    public static Heading parse(int position, String typed) {
        String text = typed.replaceAll("[\\s\\u00a0\\u3000]+", " ").strip();
        String bare = text.replace('（', '(').replace('）', ')').replace('［', '[').replace('］', ']');
        bare = bare.startsWith("'") || bare.matches("[^']{2,}'")
                ? bare.replaceAll("^'|'$", "").strip()
                : bare;
        if (bare.length() > LONGEST || isKnown(Vocabulary.canonical(bare))) {
            return new Heading(position, text, Vocabulary.canonical(bare), "", false);
        }
        int square = bare.endsWith("]") ? bare.lastIndexOf('[') : -1;
        Matcher bracketed = BRACKETED.matcher(bare);
        if (square >= 0) {
            return named(position, text, bare.substring(0, square), bare.substring(square + 1, bare.length() - 1));
        }
        if (bracketed.matches()
                && bracketed.group(3) != null
                && isKnown(Vocabulary.canonical(bracketed.group(1)))
                && isUnit(bracketed.group(3))) {
            return named(position, text, bracketed.group(1), bracketed.group(3));
        }
        // "G / (kg/m2s)", "T/°C" and "D, mm". A slash leaves "L/D" and "dp/dz" whole.
        for (int cut = 1; cut < bare.length(); cut++) {
            String left = bare.substring(0, cut).strip();
            String right = bare.substring(cut + 1).strip();
            boolean divides = bare.charAt(cut) == '/' || bare.charAt(cut) == ',' || bare.startsWith(" in ", cut);
            right = bare.startsWith(" in ", cut) ? bare.substring(cut + 4) : right;
            if (divides && !left.contains("(") && !right.isEmpty() && isUnit(right) && !right.matches("[dDlLrRAV]")) {
                return named(position, text, left, right);
            }
        }
        if (bracketed.matches()) {
            int last = bare.lastIndexOf(" (");
            String inner = bare.substring(bracketed.end(1)).strip();
            if (last > bracketed.end(1) && isUnit(bare.substring(last))) {
                return named(position, text, bare.substring(0, last), bare.substring(last + 2, bare.length() - 1));
            }
            inner = inner.substring(1, inner.length() - 1);
            if (isUnit(inner) || isKnown(Vocabulary.canonical(bracketed.group(1)))) {
                return named(position, text, bracketed.group(1), inner);
            }
        }
        return named(position, text, bare, "");
    }

    private static Heading named(int position, String text, String name, String unit) {
        String own = name.replaceFirst("[\\s,/]+$", "").strip();
        String canonical = Vocabulary.canonical(own);
        return new Heading(position, text, isKnown(canonical) ? canonical : own, unit.strip(), false);
    }

    public static boolean isUnit(String text) {
        try {
            Unit.parse(text);
            return true;
        } catch (InputException notAUnit) {
            return false;
        }
    }

    public static boolean isKnown(String name) {
        return name.equals(Vocabulary.FLUID) || Vocabulary.find(name).isPresent();
    }

    /** Tells whether the name is in the vocabulary. */
    public boolean isKnown() {
        return isKnown(name);
    }

    /** Gives the name as a formula spells it. */
    public String identifier() {
        return name.replaceAll("[^\\p{L}\\p{N}_]+", "_");
    }

    public Heading withUnit(String spelled) {
        return new Heading(position, text, name, spelled, mapped);
    }

    /** Names it as the left side of a {@link ColumnMapping} does. */
    public String address() {
        return text.isEmpty() || text.matches("(?s).*[\"$`\\\\!].*") ? "#" + position : text;
    }

    /** Tells whether the file's own header names a quantity, whatever the user has called it since. */
    public boolean isKnownAsTyped() {
        return parse(position, text).isKnown();
    }

    /** Gives "C" or "F" for a column in degrees. */
    public String degrees() {
        return Unit.parse(unit).factor() == 1 ? "C" : "F";
    }
}
