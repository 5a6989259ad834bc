package org.pifit.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.base.InputException;

/** Reads compound units as engineers write them: all that follows a slash is in the denominator. */
final class UnitParser {
    private static final int LONGEST = 60;
    private static final int MOST_JOINED = 3;
    private static final Set<String> PLAIN_NUMBER = Set.of("", "-", "--", "1", "dimensionless", "none");
    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+|%");
    private static final Pattern POWER =
            Pattern.compile("\\^?([-+]?\\d+(?:\\.\\d+)?)|\\^\\(([-+]?\\d+(?:\\.\\d+)?)\\)");

    private static final List<Map.Entry<Pattern, String>> RESPELLINGS = List.of(
            Map.entry(Pattern.compile("(?i)(°|deg\\.?) ?(?=[CFKR])"), " deg"),
            Map.entry(Pattern.compile("°"), "deg"),
            Map.entry(Pattern.compile("(?i) ?H2O"), "WC"),
            Map.entry(Pattern.compile("(?i)[ ,]*\\(?(?:(a)bs(?:olute)?|(g)au?ge)\\.?\\)?$"), "$1$2"),
            Map.entry(Pattern.compile("(?i)(bar|psi|[kM]Pa) ?(?:\\(([ag])\\)|([ag]))$"), "$1$2$3"));
    private static final Pattern NORMAL_VOLUME = Pattern.compile("(?i)[ns] ?(m?l|m\\^?3)\\b.*");

    /** Any other unit of pressure than those that have a form such as barg. */
    private static final Pattern GAUGE =
            Pattern.compile("(?i)(?!(?:bar|psi|[kM]Pa)\\b)(.+?)[ ,]*(?:\\(g\\)|\\(?gau?ge\\)?)");

    record Factor(Unit unit, double power) {}

    private final String typed;
    private final String text;
    private int at;

    private UnitParser(String typed, String text) {
        this.typed = typed;
        this.text = text;
    }

    static Unit parse(String typed) {
        Matcher gauge = GAUGE.matcher(typed.strip());
        if (gauge.matches()
                && parse(gauge.group(1)).dimension().matches(parse("Pa").dimension())) {
            return new Unit(
                    typed.strip(),
                    parse("Pa").dimension(),
                    parse(gauge.group(1)).factor(),
                    UnitSymbols.ATMOSPHERE);
        }
        List<Factor> factors = factors(typed);
        return factors.isEmpty() ? Unit.ONE : new UnitParser(typed.strip(), "").combine(factors);
    }

    /** Takes a unit apart; a plain number has no factors. */
    static List<Factor> factors(String typed) {
        // UTF-8 that was once read as Windows-1252 has this before each °, µ and ².
        String text = Normalizer.normalize(
                        typed.replace("Â", "")
                                .replaceAll("[º˚◦∘○ᵒ]|⁰(?= ?[CF])", "°")
                                .replaceFirst("^(?:[Δ∆]|delta[ _]?)(?:°|deg)? ?(?=[CFK]$)", "delta"),
                        Normalizer.Form.NFKC)
                .strip()
                .replace('−', '-')
                .replace('–', '-')
                .replace('—', '-')
                .replace('μ', 'u')
                .replace("Ω", "ohm")
                .replace('∕', '/')
                .replace("**", "^");
        for (Map.Entry<Pattern, String> respelling : RESPELLINGS) {
            text = respelling.getKey().matcher(text).replaceAll(respelling.getValue());
        }
        text = text.strip();
        if (PLAIN_NUMBER.contains(text.toLowerCase(Locale.ROOT))) {
            return List.of();
        }
        if (NORMAL_VOLUME.matcher(text).matches()) {
            throw Fault.STANDARD_VOLUME.of(typed);
        }
        UnitParser parser = new UnitParser(typed.strip(), text);
        if (text.length() > LONGEST) {
            throw parser.unknown();
        }
        List<Factor> factors = parser.product();
        if (parser.at < text.length() || factors.isEmpty()) {
            throw parser.unknown();
        }
        return factors;
    }

    private Unit combine(List<Factor> factors) {
        Dimension dimension = Dimension.NONE;
        double size = 1;
        for (Factor factor : factors) {
            dimension = dimension.times(factor.unit.dimension().pow(factor.power));
            size *= Math.pow(factor.unit.factor(), factor.power);
        }
        if (!(size > 0 && Double.isFinite(size))) {
            throw unknown();
        }
        boolean lone = factors.size() == 1 && factors.get(0).power == 1;
        return new Unit(typed, dimension, size, lone ? factors.get(0).unit.offset() : 0);
    }

    private List<Factor> product() {
        List<Factor> factors = new ArrayList<>();
        int sign = 1;
        boolean dangling = false;
        while (at < text.length() && text.charAt(at) != ')') {
            char c = text.charAt(at);
            if (c == '/') {
                sign = -1;
                dangling = true;
                at++;
            } else if (sign < 0
                    && text.startsWith("100", at)
                    && text.charAt(at - 1) == '/'
                    && text.substring(at + 3).matches(" ?(ft|m)")) {
                factors.add(new Factor(new Unit("100", Dimension.NONE, 100, 0), sign));
                at += 3;
            } else if (" *.·⋅∙•×-".indexOf(c) >= 0 || text.startsWith("1/", at)) {
                at++;
            } else {
                for (Factor factor : c == '(' ? group() : word()) {
                    factors.add(new Factor(factor.unit, sign * factor.power));
                }
                dangling = false;
            }
        }
        if (dangling) {
            throw unknown();
        }
        return factors;
    }

    private List<Factor> group() {
        at++;
        List<Factor> inner = product();
        if (at++ >= text.length()) {
            throw unknown();
        }
        double power = power();
        return inner.stream().map(f -> new Factor(f.unit, f.power * power)).toList();
    }

    /** Reads symbols run together, as in kgK; a power belongs to the last. */
    private List<Factor> word() {
        Matcher letters = LETTERS.matcher(text).region(at, text.length());
        if (!letters.lookingAt()) {
            throw unknown();
        }
        at = letters.end();
        List<Unit> units = symbols(letters.group());
        List<Factor> factors = new ArrayList<>();
        for (int i = 0; i < units.size(); i++) {
            factors.add(new Factor(units.get(i), i == units.size() - 1 ? power() : 1));
        }
        return factors;
    }

    private double power() {
        Matcher power = POWER.matcher(text).region(at, text.length());
        if (!power.lookingAt()) {
            return 1;
        }
        at = power.end();
        return Double.parseDouble(power.group(1) != null ? power.group(1) : power.group(2));
    }

    private List<Unit> symbols(String word) {
        // Nm is no nanometre in the wrong case.
        for (int parts = word.equals("Nm") ? 2 : 1; parts <= MOST_JOINED; parts++) {
            for (boolean anyCase : new boolean[] {false, true}) {
                List<Unit> units = split(word, parts, anyCase);
                if (!units.isEmpty() && (parts == 1 || units.stream().noneMatch(UnitSymbols::isElectrical))) {
                    return units;
                }
            }
        }
        throw unknown();
    }

    private List<Unit> split(String word, int parts, boolean anyCase) {
        if (parts == 1) {
            List<Unit> found = UnitSymbols.find(word, anyCase);
            if (found.stream().map(Unit::factor).distinct().count() > 1) {
                throw Fault.AMBIGUOUS_UNIT.of(
                        typed, found.stream().map(Unit::symbol).sorted().toList());
            }
            return found.stream().limit(1).toList();
        }
        for (int cut = word.length() - 1; cut > 0; cut--) {
            List<Unit> tail = split(word.substring(cut), parts - 1, anyCase);
            List<Unit> units = new ArrayList<>(tail.isEmpty() ? tail : split(word.substring(0, cut), 1, anyCase));
            if (!units.isEmpty()) {
                units.addAll(tail);
                return units;
            }
        }
        return List.of();
    }

    private InputException unknown() {
        return Fault.UNKNOWN_UNIT.of(typed);
    }
}
