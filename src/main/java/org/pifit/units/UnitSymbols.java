package org.pifit.units;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The simple units. Prefixed ones are listed singly: with free prefixes the mK of W/mK would be a millikelvin, and the
 * ms of kg/ms a millisecond.
 */
final class UnitSymbols {
    private static final double POUND = 0.45359237;
    private static final double BTU = 1055.05585262;
    private static final double INCH = 0.0254;
    private static final double GRAVITY = 9.80665;
    static final double ATMOSPHERE = 101325;
    private static final double PSI = POUND * GRAVITY / (INCH * INCH);

    private static final Map<String, Unit> SYMBOLS = new HashMap<>();

    static {
        Dimension mass = new Dimension(1, 0, 0, 0, 0);
        Dimension length = new Dimension(0, 1, 0, 0, 0);
        Dimension time = new Dimension(0, 0, 1, 0, 0);
        Dimension amount = new Dimension(0, 0, 0, 0, 1);
        Dimension force = new Dimension(1, 1, -2, 0, 0);
        Dimension pressure = force.over(length.pow(2));
        Dimension energy = force.times(length);

        add(Dimension.NONE, 0.01, 0, "% percent pct");
        add(Dimension.NONE, 1, 0, "rad");
        add(Dimension.NONE, Math.PI / 180, 0, "deg");
        prefixed(mass, 1e-3, "g", "k", "m");
        add(mass, POUND, 0, "lb lbm lbs");
        prefixed(length, 1, "m", "k", "c", "m", "u");
        add(length, 1e-6, 0, "micron microns");
        add(length, 1e-9, 0, "nm");
        add(length.pow(3).over(time), 231 * Math.pow(INCH, 3) / 60, 0, "gpm");
        add(pressure, GRAVITY, 0, "mmWC mmAq");
        add(pressure, 10 * GRAVITY, 0, "cmWC");
        add(pressure, 1000 * GRAVITY, 0, "mWC mAq");
        add(pressure, 1000 * GRAVITY * INCH, 0, "inWC");
        add(pressure, 12000 * GRAVITY * INCH, 0, "ftWC");
        add(length, INCH, 0, "in inch inches");
        add(length, 12 * INCH, 0, "ft");
        add(length.pow(3), 1e-3, 0, "L l");
        add(length.pow(3), 1e-6, 0, "mL ml");
        add(time, 1, 0, "s sec");
        add(time, 60, 0, "min");
        add(time, 3600, 0, "h hr");
        add(time.pow(-1), 1, 0, "Hz rps");
        add(time.pow(-1), 1.0 / 60, 0, "rpm");
        prefixed(amount, 1, "mol", "k");
        add(Dimension.TEMPERATURE, 1, 0, "K degK kelvin deltaK deltaC absK");
        add(Dimension.TEMPERATURE, 1, 273.15, "C degC oC celsius absC");
        add(Dimension.TEMPERATURE, 5.0 / 9, 0, "R degR deltaF");
        add(Dimension.TEMPERATURE, 5.0 / 9, 459.67 * 5 / 9, "F degF oF fahrenheit absF");
        prefixed(force, 1, "N", "k", "m");
        add(force, 1e-5, 0, "dyn dyne");
        add(force, GRAVITY, 0, "kgf");
        add(force, POUND * GRAVITY, 0, "lbf");
        prefixed(pressure, 1, "Pa", "M", "k", "h", "m", "u");
        prefixed(pressure, 1e5, "bar", "m");
        add(pressure, 1e5, 0, "bara");
        add(pressure, 1, 0, "Paa");
        add(pressure, 1e2, 0, "mbara");
        add(pressure, 1e3, 0, "kPaa");
        add(pressure, 1e6, 0, "MPaa");
        add(pressure, PSI, 0, "psi psia psid");
        add(pressure, ATMOSPHERE, 0, "atm");
        add(pressure, 133.322387415, 0, "mmHg Torr");
        add(pressure, 25.4 * 133.322387415, 0, "inHg");
        add(pressure, 1e5, ATMOSPHERE, "barg");
        add(pressure, 1e3, ATMOSPHERE, "kPag");
        add(pressure, 1e6, ATMOSPHERE, "MPag");
        add(pressure, PSI, ATMOSPHERE, "psig");
        add(pressure.times(time), 1e-3, 0, "cP");
        prefixed(energy, 1, "J", "M", "k");
        add(energy, BTU, 0, "Btu");
        add(energy, 1e3 * BTU, 0, "kBtu");
        add(energy.over(time), BTU / 3600, 0, "Btuh");
        add(energy.over(time), BTU / 3.6, 0, "MBH kBtuh"); // The ton of refrigeration.
        add(energy.over(time), 12_000 * BTU / 3600, 0, "ton tons TR RT");
        add(energy, 4186.8, 0, "kcal");
        prefixed(energy.over(time), 1, "W", "M", "k", "m");
        Dimension current = new Dimension(0, 0, 0, 0, 0, 1);
        prefixed(current, 1, "A", "m");
        prefixed(energy.over(time).over(current), 1, "V", "m");
        add(energy.over(time).over(current.pow(2)), 1, 0, "ohm");
    }

    private UnitSymbols() {}

    private static void add(Dimension dimension, double factor, double offset, String symbols) {
        for (String symbol : symbols.split(" ", -1)) {
            SYMBOLS.put(symbol, new Unit(symbol, dimension, factor, offset));
        }
    }

    private static void prefixed(Dimension dimension, double factor, String symbol, String... prefixes) {
        Map<String, Double> scale = Map.of("M", 1e6, "k", 1e3, "h", 1e2, "c", 1e-2, "m", 1e-3, "u", 1e-6);
        add(dimension, factor, 0, symbol);
        for (String prefix : prefixes) {
            add(dimension, factor * scale.getOrDefault(prefix, Double.NaN), 0, prefix + symbol);
        }
    }

    /** Finds the units that a symbol may stand for: one if its case is right, else all that differ only in case. */
    static List<Unit> find(String symbol, boolean anyCase) {
        Unit exact = SYMBOLS.get(symbol);
        if (exact != null) {
            return List.of(exact);
        }
        return anyCase
                ? SYMBOLS.values().stream()
                        .filter(unit -> unit.symbol().equalsIgnoreCase(symbol) && !isElectrical(unit))
                        .toList()
                : List.of();
    }

    /** These count only as whole words in their own case, or "avg" and "gas" would be units. */
    static boolean isElectrical(Unit unit) {
        return unit.dimension().current() != 0;
    }
}
