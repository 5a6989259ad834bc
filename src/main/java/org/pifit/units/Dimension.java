package org.pifit.units;

import java.util.ArrayList;
import java.util.List;
import org.pifit.base.Numbers;
import org.pifit.base.Phrase;
import org.pifit.base.Terms;

/** Exponents of the SI base units. They are real numbers, because correlations raise quantities to any power. */
public record Dimension(double mass, double length, double time, double temperature, double amount, double current)
        implements Phrase {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 1, 0);

    private static final double TOLERANCE = 1e-9;
    private static final List<String> BASE = List.of("kg", "m", "s", "K", "mol", "A");
    private static final List<String> FAMILIAR =
            List.of("Pa", "Pa/m", "Pa s", "J/kg", "J/kgK", "W", "W/m2", "W/m2K", "W/mK", "N/m", "N", "K/W", "V", "ohm");

    /** Makes a dimension without electric current. */
    public Dimension(double mass, double length, double time, double temperature, double amount) {
        this(mass, length, time, temperature, amount, 0);
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                mass + other.mass,
                length + other.length,
                time + other.time,
                temperature + other.temperature,
                amount + other.amount,
                current + other.current);
    }

    public Dimension over(Dimension other) {
        return times(other.pow(-1));
    }

    public Dimension pow(double n) {
        return new Dimension(mass * n, length * n, time * n, temperature * n, amount * n, current * n);
    }

    public boolean matches(Dimension other) {
        return over(other).isNone();
    }

    public boolean isNone() {
        double size = 0;
        for (double exponent : exponents()) {
            size += Math.abs(exponent);
        }
        return size < TOLERANCE;
    }

    public double[] exponents() {
        return new double[] {mass, length, time, temperature, amount, current};
    }

    /** Spells the SI unit of this dimension so that {@link Unit#parse} reads it back. */
    public String symbol() {
        for (String familiar : FAMILIAR) {
            if (matches(Unit.parse(familiar).dimension())) {
                return familiar;
            }
        }
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        double[] exponents = exponents();
        for (int i = 0; i < exponents.length; i++) {
            if (Math.abs(exponents[i]) > TOLERANCE) {
                String power = Numbers.significant(Math.abs(exponents[i]), 11);
                (exponents[i] > 0 ? above : below).add(BASE.get(i) + (power.equals("1") ? "" : power));
            }
        }
        if (below.isEmpty()) {
            return above.isEmpty() ? "-" : String.join(" ", above);
        }
        String denominator = String.join(" ", below).replaceAll("(\\d) ", "$1");
        return (above.isEmpty() ? "1" : String.join(" ", above)) + "/" + denominator;
    }

    /** Completes "it is ...": "dimensionless" or "in Pa/m". */
    @Override
    public String in(Terms terms) {
        return isNone() ? "dimensionless" : "in " + symbol();
    }
}
