package org.pifit.fit;

import java.util.List;
import java.util.stream.Stream;
import org.pifit.base.Numbers;
import org.pifit.base.Rows;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.prediction.Prediction;
import org.pifit.units.Dimension;
import org.pifit.units.Domain;
import org.pifit.units.Quantity;
import org.pifit.units.Vocabulary;

/** Chooses the coordinates in which a form's miss is learned. */
final class Groups {
    private Groups() {}

    /** Gives the formulas of the family's groups, or else of the model's inputs. */
    static List<String> of(Prediction start, int[] rows) {
        Correlation form = start.model().correlation();
        Family family = Family.of(form);
        if (!family.groups().isEmpty()) {
            return Stream.concat(
                            family.groups().stream(),
                            start.binding().isTotal() ? family.tubeGroups().stream() : Stream.empty())
                    .toList();
        }
        return start.inputs().stream()
                .filter(input -> Vocabulary.find(input.quantity().name()).isPresent()
                        || form.declared(input.quantity().name()).isPresent())
                .map(input -> scaled(input.quantity(), Rows.span(Rows.pick(input.si(), rows))))
                .toList();
    }

    private static String scaled(Quantity input, double[] span) {
        String number = input.dimension().isNone()
                ? input.name()
                : input.name() + " / [" + input.dimension().symbol() + "]";
        if (input.domain() == Domain.FRACTION) {
            return number + " / " + Numbers.exact(Policy.SHARE_SCALE);
        }
        if (input.dimension().matches(Dimension.TEMPERATURE)) {
            return number + " / " + Numbers.exact(Policy.TEMPERATURE_SCALE);
        }
        if (span[0] > 0) {
            return "ln(" + number + ") / " + Numbers.exact(Policy.LOGARITHM_SCALE);
        }
        // What may be zero or negative is taken as a share of its span.
        return number + " / "
                + Numbers.significant(Policy.SHARE_SCALE * (span[1] > span[0] ? span[1] - span[0] : 1), 2);
    }
}
