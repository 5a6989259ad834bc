package org.pifit.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pifit.base.Fault;
import org.pifit.base.Numbers;
import org.pifit.base.Phrase;
import org.pifit.base.Terms;

/**
 * A name with a physical meaning.
 *
 * @param unit the unit in which engineers usually see it; it has no offset if the quantity is a difference
 */
public record Quantity(String name, String meaning, Unit unit, Domain domain, Scale scale) implements Phrase {
    private static final Pattern STATED = Pattern.compile("(?i)(abs|delta|[Δ∆])[ _]?(?:°|deg)? ?([CFK])");
    /** What to do with the zero of a unit such as C or barg. */
    public enum Scale {
        ABSOLUTE,
        DIFFERENCE,
        /** It could be either. A reading in C or F is then taken as a temperature, and a formula in which that matters is refused. */
        UNKNOWN
    }

    /** Makes a quantity outside the vocabulary. A unit such as deltaC or absC says which kind a temperature is, and else its name may. */
    public static Quantity declared(String name, Unit unit) {
        if (!unit.dimension().matches(Dimension.TEMPERATURE)) {
            return declared(name, unit, name.matches("(?i)(dp|delta|Δ).*") ? Scale.DIFFERENCE : Scale.ABSOLUTE);
        }
        Matcher stated = STATED.matcher(unit.symbol());
        return !stated.matches()
                ? declared(name, unit, TemperatureNames.scale(name))
                : declared(
                        name,
                        Unit.parse(stated.group(2)),
                        stated.group(1).equalsIgnoreCase("abs") ? Scale.ABSOLUTE : Scale.DIFFERENCE);
    }

    public static Quantity declared(String name, Unit unit, Scale scale) {
        return new Quantity(name, name, scale == Scale.DIFFERENCE ? unit.asDifference() : unit, Domain.ANY, scale);
    }

    /** Spells its SI unit so that {@link #declared} gives this kind back. */
    public String siSymbol() {
        String si = dimension().symbol();
        return !isTemperature()
                        || Vocabulary.find(name).isPresent()
                        || scale == Scale.UNKNOWN
                        || scale == TemperatureNames.scale(name)
                ? si
                : (scale == Scale.ABSOLUTE ? "abs" : "delta") + si;
    }

    /** Tells whether it is a temperature or a difference of temperatures. */
    public boolean isTemperature() {
        return dimension().matches(Dimension.TEMPERATURE);
    }

    /** Tells whether its values are taken as temperatures without anything to say that they are. */
    public boolean isPresumed() {
        return scale == Scale.UNKNOWN && unit.offset() != 0;
    }

    public Dimension dimension() {
        return unit.dimension();
    }

    public boolean admits(Unit given) {
        return meant(given).dimension().matches(dimension());
    }

    /** A gauge marked kg/cm2 or lb/in2 means the weight of that mass. */
    private Unit meant(Unit typed) {
        String weight = typed.symbol().replaceFirst("^(?i)(kg|lb)s?(?= ?/ ?(cm|in)(2|²|\\^2)$)", "$1f");
        return !weight.equals(typed.symbol()) && Unit.parse(weight).dimension().matches(dimension())
                ? Unit.parse(weight)
                : typed;
    }

    /** Checks that a unit suits this quantity, and returns the one to convert with. */
    public Unit accept(Unit typed) {
        Unit given = meant(typed);
        if (!given.dimension().matches(dimension())) {
            throw dimension().isNone()
                    ? Fault.UNIT_OF_A_NUMBER.of(given.symbol(), this)
                    : Fault.WRONG_UNIT.of(given.symbol(), this, unit.symbol());
        }

        return scale == Scale.DIFFERENCE ? given.asDifference() : given;
    }

    /** Reads "1.55 mm" or "45C" into SI. */
    public double parse(String text) {
        Amount amount = Amount.parse(text).orElseThrow(() -> Fault.NOT_AN_AMOUNT.of(text, suffix()));
        if (amount.unit().isEmpty() && !dimension().isNone()) {
            throw Fault.AMOUNT_WITHOUT_UNIT.of(described(), text.strip(), suffix());
        }
        return accept(Unit.parse(amount.unit())).toSi(amount.number());
    }

    /** Writes an SI value in the usual unit. */
    public String format(double si) {
        double shown = unit.fromSi(si);
        return Numbers.brief(unit.offset() == 0 ? shown : Math.rint(shown * 1e9) / 1e9) + suffix();
    }

    /** Gives a column header in the usual unit. */
    public String header() {
        return name + " [" + unit.symbol() + "]";
    }

    /** Gives "D (hydraulic diameter)". */
    public String described() {
        return meaning.equals(name) ? name : name + " (" + meaning + ")";
    }

    private String suffix() {
        return unit.equals(Unit.ONE) ? "" : " " + unit.symbol();
    }

    @Override
    public String in(Terms terms) {
        return described();
    }
}
