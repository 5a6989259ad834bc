package org.pifit.correlation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pifit.calibration.Departure;
import org.pifit.calibration.Ensemble;
import org.pifit.fluid.Fluids;

/**
 * The statistical model that a safe refit or a consensus saves beside its equations: its levels, its misses, and what its
 * intervals need.
 *
 * @param groups the formulas of the coordinates in which the misses are smooth
 * @param fluids by their numbers in the layout; one empty name stands for data that named none
 * @param sources the same
 * @param scale what a residual was divided by: the size of the measurements if it is absolute, and else 1
 * @param forms one for each member of the ensemble
 */
public record Calibration(
        List<String> groups,
        List<String> fluids,
        List<String> sources,
        double scale,
        Ensemble ensemble,
        List<Form> forms) {
    /**
     * A member's equation.
     *
     * @param file absent if it is the saved model's own
     * @param published the values that its refit began from, if it serves far from the data
     * @param units of the refitted coefficients, but for the overall factor
     * @param pivots for each of those, the part of its slope that the overall factor makes up for
     * @param slopes for each, how far the rest of that moves the residual over its unit, at each of the rigs' centres
     */
    public record Form(
            Optional<Correlation> file,
            Map<String, Double> published,
            Map<String, Double> units,
            double[] pivots,
            double[][] slopes) {}

    public boolean isConsensus() {
        return forms.get(0).file.isPresent();
    }

    /** Gives the mean level of a fluid or a source over the members that answer near the data. */
    public double meanLevel(ToDoubleFunction<Departure> level) {
        return ensemble.members().stream()
                .filter(Ensemble.Member::near)
                .mapToDouble(member -> level.applyAsDouble(member.departure()))
                .average()
                .orElseThrow();
    }

    /** Finds a fluid's number, in any spelling. A row with no name is of the data's only fluid, if they had just one. */
    public static int fluidAmong(List<String> known, String fluid) {
        return sourceAmong(known.stream().map(Fluids::key).toList(), Fluids.key(fluid));
    }

    public static int sourceAmong(List<String> known, String source) {
        return known.size() == 1 && (source.isEmpty() || known.get(0).isEmpty()) ? 0 : known.indexOf(source);
    }
}
