package org.pifit.units;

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
    /** What to do with the zero of a unit such as C or barg. */
    public enum Scale {
        ABSOLUTE,
        DIFFERENCE,
        UNKNOWN
    }

    /** Makes a quantity outside the vocabulary. Only its name can tell a temperature from a difference. */
    public static Quantity declared(String name, Unit unit) {
        if (name.matches("(?i)(dT|dp|delta|Δ|superheat|subcool|glide).*")) {
            return new Quantity(name, name, unit.asDifference(), Domain.ANY, Scale.DIFFERENCE);
        }
        boolean absolute = !unit.dimension().matches(Dimension.TEMPERATURE) || name.matches("[Tt].*");
        return new Quantity(name, name, unit, Domain.ANY, absolute ? Scale.ABSOLUTE : Scale.UNKNOWN);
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
        if (scale == Scale.UNKNOWN && given.offset() != 0) {
            throw Fault.TEMPERATURE_OR_DIFFERENCE.of(name, given.symbol());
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
