package org.pifit.present;

import java.util.List;
import org.pifit.base.Fault;
import org.pifit.document.Figure;
import org.pifit.units.Amount;
import org.pifit.units.DisplayUnits;
import org.pifit.units.Quantity;
import org.pifit.units.Unit;

/**
 * The axes that a user wants on parity plots.
 *
 * @param ends none, or two; a bare number is in the unit that the plot shows
 */
public record ParityAxes(Figure.Scale scale, List<Amount> ends) {
    public static final ParityAxes FREE = new ParityAxes(Figure.Scale.AUTO, List.of());

    Figure.Axis axis(String label, Quantity quantity, DisplayUnits units) {
        if (ends.isEmpty()) {
            return new Figure.Axis(label, scale);
        }
        double[] shown = ends.stream()
                .mapToDouble(end -> end.unit().isEmpty()
                        ? end.number()
                        : units.unit(quantity)
                                .fromSi(quantity.accept(Unit.parse(end.unit())).toSi(end.number())))
                .toArray();
        if (!(shown[0] < shown[1]) || (scale == Figure.Scale.LOG && shown[0] <= 0)) {
            throw Fault.IMPOSSIBLE_AXES.of(shown[0], shown[1]);
        }
        return new Figure.Axis(label, scale, shown[0], shown[1]);
    }
}
