package org.pifit.units;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.pifit.base.InputException;
import org.pifit.base.Numbers;

/**
 * A unit as a user spelled it: SI = value * factor + offset. Only a lone temperature scale or a gauge pressure has an
 * offset.
 */
public record Unit(String symbol, Dimension dimension, double factor, double offset) {
    public static final Unit ONE = new Unit("-", Dimension.NONE, 1, 0);

    private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();

    /** Reads a spelling such as kg/m2s, kg/(m²·s) or kg m-2 s-1, or refuses it. */
    public static Unit parse(String text) {
        return PARSED.computeIfAbsent(text, UnitParser::parse);
    }

    /** Stands for a unit that pifit does not know, whose numbers are shown as they were typed. */
    public static Unit opaque(String symbol) {
        return new Unit(symbol, Dimension.NONE, 1, 0);
    }

    public double toSi(double value) {
        return value * factor + offset;
    }

    public double fromSi(double value) {
        return (value - offset) / factor;
    }

    /** Returns the unit for a difference: 4 C of subcooling are 4 K. */
    public Unit asDifference() {
        return new Unit(symbol, dimension, factor, 0);
    }

    /** Gives it as a journal prints it: kg m⁻² s⁻¹, µm, °C. */
    public String printed() {
        List<UnitParser.Factor> factors;
        try {
            factors = UnitParser.factors(symbol);
        } catch (InputException opaque) {
            return symbol;
        }
        return factors.isEmpty()
                ? "–"
                : factors.stream()
                        .map(factor -> printed(factor.unit().symbol(), factors.size() == 1) + power(factor.power()))
                        .collect(Collectors.joining(" "));
    }

    private static String printed(String simple, boolean alone) {
        return switch (simple) {
            case "C", "degC", "oC", "celsius" -> alone ? "°C" : "K";
            case "F", "degF", "oF", "fahrenheit" -> "°F";
            case "deg" -> "°";
            case "ohm" -> "Ω";
            default -> simple.replaceFirst("^u(?=m$|Pa$)", "µ");
        };
    }

    private static String power(double power) {
        if (power != Math.rint(power)) {
            return "^" + Numbers.brief(power);
        }
        return power == 1 ? "" : Numbers.raised((int) power);
    }
}
