package org.pifit.analysis;

import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.pifit.correlation.Model;
import org.pifit.units.Unit;

/**
 * One polynomial of AHRI 540.
 *
 * @param inchPound its ten coefficients in the standard's order, for degrees Fahrenheit and the kind's first unit
 */
public record CompressorMap(Kind kind, double[] inchPound) {
    /** The powers of the suction and the discharge dew point in each term. */
    private static final int[][] POWERS = {
        {0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {0, 2}, {3, 0}, {2, 1}, {1, 2}, {0, 3}
    };

    public static final int TERMS = POWERS.length;

    /** What a map gives, with its units in inch-pound and in SI. */
    public enum Kind {
        FLOW("m_dot", "lb/h", "kg/s"),
        POWER("power", "W", "W"),
        CAPACITY("duty", "Btu/h", "W"),
        CURRENT("current", "A", "A");

        public final String column;
        public final String inchPound;
        public final String si;

        Kind(String column, String inchPound, String si) {
            this.column = column;
            this.inchPound = inchPound;
            this.si = si;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Model form() {
            return Model.of("ahri-540-" + label());
        }
    }

    static CompressorMap of(Kind kind, Model fitted) {
        return new CompressorMap(kind, fitted.values());
    }

    public Model model() {
        Model form = kind.form();
        return form.with(IntStream.range(0, TERMS)
                .mapToObj(j -> form.coefficients().get(j).withValue(inchPound[j]))
                .toList());
    }

    /** Gives the coefficients for degrees Celsius and the kind's SI unit, by putting 1.8 t + 32 for each temperature. */
    public double[] si() {
        double factor = Unit.parse(kind.inchPound).factor();
        return Stream.of(POWERS)
                .mapToDouble(to -> factor
                        * IntStream.range(0, TERMS)
                                .mapToDouble(
                                        j -> inchPound[j] * share(POWERS[j][0], to[0]) * share(POWERS[j][1], to[1]))
                                .sum())
                .toArray();
    }

    private static double share(int from, int to) {
        return to > from
                ? 0
                : CombinatoricsUtils.binomialCoefficientDouble(from, to) * Math.pow(1.8, to) * Math.pow(32, from - to);
    }
}
