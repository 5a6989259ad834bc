package org.pifit.present;

import org.pifit.base.Numbers;
import org.pifit.base.Remedy;
import org.pifit.base.Terms;
import org.pifit.base.Words;
import org.pifit.data.Heading;
import org.pifit.data.ReadingNote;
import org.pifit.data.RowSet;
import org.pifit.derive.Assumption;
import org.pifit.derive.ColumnNote;
import org.pifit.units.Quantity;

/** Sentences on how a table was read and completed. */
final class TableWording {
    private TableWording() {}

    static String of(ReadingNote note, Terms terms) {
        if (note instanceof ReadingNote.Implausible odd) {
            Quantity quantity = odd.quantity();
            return odd.source() + ", line " + odd.lines()[0] + ": " + quantity.name() + " = "
                    + Numbers.brief(odd.typed()) + " " + odd.unit().symbol() + " is implausible ("
                    + Words.count(odd.lines().length, "row") + " outside " + quantity.format(odd.low()) + " to "
                    + quantity.format(odd.high()) + "). Check the unit.";
        }
        return note.source() + ": " + ofFile(note, terms);
    }

    private static String ofFile(ReadingNote note, Terms terms) {
        if (note instanceof ReadingNote.Skipped skipped) {
            return "skipped " + Words.lines(skipped.lines()) + " (" + of(skipped.why()) + ").";
        }
        if (note instanceof ReadingNote.Corrected cell) {
            return "on line " + cell.correction().line() + ", "
                    + Words.quote(cell.column().address()) + " was corrected from " + Words.quote(cell.was()) + " to "
                    + Words.quote(cell.correction().text()) + ". The file is unchanged.";
        }
        if (note instanceof ReadingNote.FilledDown filled) {
            return filled.column() + " is named only on the first row of each run, so it was filled down.";
        }
        if (note instanceof ReadingNote.SheetChosen chosen) {
            return Advice.OTHER_SHEETS.in(terms, chosen.sheet(), chosen.others());
        }
        if (note instanceof ReadingNote.NoHeader) {
            return Advice.NAME_BY_PLACE.in(terms);
        }
        if (note instanceof ReadingNote.PairsStacked stacked) {
            return "its " + stacked.series() + " pairs of X and Y were put below one another, with the column series.";
        }
        if (note instanceof ReadingNote.EmptyColumns empty) {
            return "no row has a cell under "
                    + Words.and(empty.headers().stream().map(Words::quote).toList())
                    + ". Check that no column before it is missing.";
        }
        if (note instanceof ReadingNote.Overloaded code) {
            return Words.and(code.columns().stream()
                            .map(column -> column.header() + " has no value on " + Words.lines(column.lines()))
                            .toList())
                    + ", since "
                    + Words.and(code.columns().stream()
                            .map(column -> Words.quote(column.code()))
                            .distinct()
                            .toList())
                    + (code.columns().stream()
                                            .map(ReadingNote.Coded::code)
                                            .distinct()
                                            .count()
                                    == 1
                            ? " is an instrument's overload or error code."
                            : " are an instrument's overload or error codes.");
        }
        if (note instanceof ReadingNote.PresumedTemperatures presumed) {
            Heading first = presumed.columns().get(0);
            return Advice.PRESUMED_TEMPERATURES.in(
                    terms,
                    presumed.columns().stream().map(Heading::name).toList(),
                    first.address(),
                    first.name(),
                    first.degrees());
        }
        if (note instanceof ReadingNote.GaugeAssumed gauge) {
            return Advice.GAUGE_ASSUMED.in(
                    terms,
                    gauge.column().text(),
                    gauge.column().address(),
                    gauge.column().name(),
                    gauge.unit());
        }
        if (note instanceof ReadingNote.Renamed renamed) {
            return "columns " + renamed.first() + " and " + renamed.position() + " are both headed "
                    + Words.quote(renamed.header()) + ", so column " + renamed.position() + " is called "
                    + renamed.name() + ".";
        }
        if (note instanceof ReadingNote.MayBeCut cut) {
            return "it ends on line " + cut.line() + " with " + cut.name() + " = " + cut.text()
                    + " and no line end, so that number may be cut off. Check it.";
        }
        if (note instanceof ReadingNote.ZeroBytes) {
            return "it has zero bytes, as after a power cut. They were passed over, and what stood in their place is lost.";
        }
        if (note instanceof ReadingNote.Interval interval) {
            return "by line " + interval.line() + ", its samples are " + Numbers.brief(interval.seconds())
                    + " s apart.";
        }
        if (note instanceof ReadingNote.OtherQuantity other) {
            return "by its unit, column " + Words.quote(other.header()) + " cannot be "
                    + other.notThis().described() + ", so it is carried along as " + other.name() + ".";
        }
        if (note instanceof ReadingNote.Rival rival) {
            return Advice.RIVAL_COLUMN.in(
                    terms,
                    rival.taken(),
                    rival.quantity(),
                    rival.other(),
                    rival.quantity().name());
        }
        if (note instanceof ReadingNote.OptionOfOtherFormat idle) {
            return Advice.OTHER_FORMAT.in(terms, new Remedy(idle.setting(), ""));
        }
        if (note instanceof ReadingNote.EncodingGuessed guessed) {
            return Advice.OTHER_ENCODING.in(terms, guessed.charset());
        }
        if (note instanceof ReadingNote.UnitOverridden unit) {
            return Advice.UNIT_OVERRIDDEN.in(terms, unit.header(), unit.own(), unit.given());
        }
        if (note instanceof ReadingNote.NameAssumed name) {
            return "column " + Words.quote(name.header()) + " is taken as "
                    + name.quantity().described() + ".";
        }
        if (note instanceof ReadingNote.ThousandsAssumed number) {
            return Advice.OTHER_DECIMAL.in(
                    terms,
                    number.header(),
                    number.typed(),
                    number.read(),
                    number.decimalMark(),
                    number.decimalMark() == ',' ? "point" : "comma");
        }
        if (note instanceof ReadingNote.Replaced replaced) {
            return "its own column " + replaced.column() + " is replaced by the one given.";
        }
        if (note instanceof ReadingNote.NotDerived missing) {
            return missing.column() + " has no value on " + missing.where() + ": "
                    + missing.first().in(terms);
        }
        if (note instanceof ReadingNote.RoughlyDerived rough) {
            return rough.column() + " rests on " + rough.property() + " of " + rough.fluid()
                    + ", which is known to about " + Numbers.brief(rough.error()) + " %.";
        }
        if (note instanceof ReadingNote.PerCentBelowOne small) {
            return small.column() + " is in per cent, yet never above 1. If it holds fractions, head it with [-].";
        }
        throw Wording.unworded(note);
    }

    static String of(ReadingNote.Aside why) {
        return switch (why) {
            case ABOVE_HEADER -> "above the header";
            case SUMMARY -> "totals or averages";
            case UNLABELLED_SUMMARY -> "the totals or averages of the rows above";
            case COMMENT -> "comments";
            case REPEATED_HEADER -> "the header again";
            case FURTHER_HEADER -> "a further row of the header";
            case OFF_PATTERN -> "statistics or remarks, unlike the other rows";
            case NO_NUMBERS -> "no numbers";
            case CUT_OFF -> "cut off at the end of the file";
            case RAGGED -> "too few or too many cells";
        };
    }

    static String of(Assumption assumption) {
        return switch (assumption) {
            case WHOLE_PERIMETER_HEATED ->
                "The whole perimeter is taken as heated; give heated_perimeter if it is not.";
            case DROP_FROM_PRESSURES -> "The measured dp is taken as p_in less p_out.";
            case OUTLET_QUALITY_FROM_HEAT ->
                "x_out follows from the heat flux q, which counts as positive into the fluid.";
            case WALL_FROM_FLUX ->
                "Where a model needs dT_wall, it is solved from q = h dT_wall with the model's own h.";
            case FLUX_FROM_WALL -> "Where a model needs q, it is solved from q = h dT_wall with the model's own h.";
            case WALL_FROM_TEMPERATURE ->
                "dT_wall is the distance of T_wall from the saturation temperature. In a blend at one pressure, that goes linearly with x from the bubble to the dew point; with T_sat for both phases, it is T_sat.";
            case EXCHANGER_AT_INLET ->
                "The suction-line exchanger is taken to begin at the tube's inlet, where it raises the flow most. Give L_before_hx if it does not.";
            case MEAN_QUALITY -> "x is taken as the mean of x_in and x_out.";
            case SATURATED_AT_P -> "The saturation state is taken at the pressure p.";
            case SATURATED_AT_MEAN_PRESSURE -> "The saturation state is taken at the mean of p_in and p_out.";
            case SATURATED_AT_P_IN -> "The saturation state is taken at p_in.";
            case SATURATED_AT_P_OUT -> "The saturation state is taken at p_out.";
            case SATURATED_AT_T -> "The saturation state is taken at the temperature T.";
            case SINGLE_PHASE ->
                "With T and no quality, the table is single-phase: properties such as mu_l are those at T and p. For saturated ones, call the pressure p_sat.";
            case ADIABATIC_TUBE ->
                "With x alone, the tube is taken as adiabatic in spite of q, so dp has no acceleration term. Give x_in to include it.";
        };
    }

    static String of(ColumnNote note, Terms terms) {
        if (note instanceof ColumnNote.GapsFilled filled) {
            return "Where " + filled.column() + " is empty, it follows from "
                    + Words.and(filled.from().stream()
                            .map(input -> input.equals("T_bubble") || input.equals("T_dew") ? "the state" : input)
                            .distinct()
                            .toList())
                    + ".";
        }
        if (note instanceof ColumnNote.Contradiction found) {
            return contradict(Words.and(found.columns()), "", found.rows()) + ". Check them and their units.";
        }
        if (note instanceof ColumnNote.HeatImbalance found) {
            return contradict("x_in, x_out and q", "", found.rows())
                    + "; each is used as given. Check them, and the heated perimeter.";
        }
        if (note instanceof ColumnNote.OffSaturation found) {
            String outcome =
                    switch (found.used()) {
                        case PRESSURE -> found.pressure() + " is used";
                        case PRESSURE_AS_SATURATION ->
                            "this model takes " + found.pressure() + " as the saturation pressure at "
                                    + found.temperature();
                        case EACH -> "each is used as given";
                    };
            return contradict(found.temperature() + " and " + found.pressure(), " by more than 1 K", found.rows())
                    + "; " + outcome + ". Check the fluid, the units, and that the pressure is absolute.";
        }
        if (note instanceof ColumnNote.LikeFanning found) {
            return found.source() + ": " + Advice.FANNING.in(terms);
        }
        if (note instanceof ColumnNote.Gliding blend) {
            return Advice.ONE_PRESSURE.in(terms, blend.fluid(), Numbers.fixed(blend.kelvin(), 1));
        }
        throw Wording.unworded(note);
    }

    private static String contradict(String columns, String howFar, RowSet rows) {
        return rows.data().source() + ": " + columns + " contradict each other" + howFar + " on " + rows.where();
    }
}
