package org.pifit.units;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pifit.base.Resources;

/** The names that mean the same in every table and formula, and their aliases in headers. */
public final class Vocabulary {
    public static final String FLUID = "fluid";

    private static final Map<String, Quantity> QUANTITIES = new LinkedHashMap<>();
    private static final Map<String, String> ALIASES = new HashMap<>();
    private static final Pattern SEPARATOR = Pattern.compile("[\\s_.,{}-]");
    private static final Pattern CASE_MATTERS = Pattern.compile(".|[A-Z][a-z]");
    private static final Map<String, String> GREEK =
            Map.of("ρ", "rho", "μ", "mu", "σ", "sigma", "δ", "d", "α", "alpha", "λ", "k", "ṁ", "mdot", "η", "mu");

    static {
        Resources.text("vocabulary.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .forEach(line -> define(
                        Stream.of(line.split("\\|", -1)).map(String::strip).toArray(String[]::new)));
        for (String alias : new String[] {FLUID, "refrigerant", "working fluid"}) {
            ALIASES.put(key(alias), FLUID);
        }
    }

    private Vocabulary() {}

    private static void define(String[] fields) {
        String name = fields[0];
        boolean difference = fields[2].endsWith(" difference");
        Domain domain = Domain.valueOf(fields[2].replace(" difference", "").toUpperCase(Locale.ROOT));
        Quantity.Scale scale = difference ? Quantity.Scale.DIFFERENCE : Quantity.Scale.ABSOLUTE;
        QUANTITIES.put(name, new Quantity(name, fields[3], Unit.parse(fields[1]), domain, scale));
        // One letter means too many things in its other case: X is Martinelli's parameter, and Q a heat flow.
        // So does a group's name: p_r is no Prandtl number, and nu no Nusselt number.
        if (!CASE_MATTERS.matcher(name).matches()) {
            ALIASES.put(key(name), name);
        }
        for (String alias : fields[4].split(",", -1)) {
            if (!alias.isBlank()) {
                ALIASES.put(key(alias), name);
            }
        }
    }

    public static Optional<Quantity> find(String name) {
        return Optional.ofNullable(QUANTITIES.get(name));
    }

    /** Returns a quantity that the caller knows to exist. */
    public static Quantity get(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(name));
    }

    public static Collection<Quantity> all() {
        return Collections.unmodifiableCollection(QUANTITIES.values());
    }

    /** Gives the vocabulary's name for a header such as "Tsat" or "mass flux"; other headers keep theirs. */
    public static String canonical(String header) {
        return QUANTITIES.containsKey(header) ? header : ALIASES.getOrDefault(key(header), header);
    }

    private static String key(String header) {
        String key = Normalizer.normalize(header, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> letter : GREEK.entrySet()) {
            key = key.replace(letter.getKey(), letter.getValue());
        }
        return SEPARATOR.matcher(key.replace("temperature", "temp")).replaceAll("");
    }

    /** A mass flow is that through a tube or an orifice, so it goes with the properties at the inlet. */
    public static boolean isMassFlow(String name) {
        return name.equals("m_dot");
    }
}
