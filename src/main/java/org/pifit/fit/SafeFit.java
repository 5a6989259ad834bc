package org.pifit.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.pifit.base.Rows;
import org.pifit.calibration.Ensemble;
import org.pifit.correlation.Calibration;
import org.pifit.correlation.Coefficient;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Levels;

/**
 * One safe refit, with all that its report and its file need.
 *
 * @param pivots the part of each coefficient's slope that the overall factor makes up for
 * @param width the spread of the coefficients' prior
 * @param scatter the standard deviation of a residual within a rig
 * @param scale what the residuals were divided by
 * @param levelErrors the standard error of each fluid's level
 * @param slopes how far each shaping coefficient's unit moves the residual at each of the rigs' centres
 */
record SafeFit(
        CalibratedEquation equation,
        Solution solution,
        Prior prior,
        double[] pivots,
        double width,
        double scatter,
        double scale,
        double[] levelErrors,
        double[][] slopes) {
    /** Gives its part of a saved calibration. */
    Calibration.Form form(Optional<Correlation> file) {
        List<Coefficient> start = solution.problem().free();
        Map<String, Double> published = new LinkedHashMap<>();
        start.forEach(coefficient -> published.put(coefficient.name(), coefficient.value()));
        Map<String, Double> units = new LinkedHashMap<>();
        for (int j : prior.shaping()) {
            units.put(start.get(j).name(), prior.units()[j]);
        }
        return new Calibration.Form(file, published, units, Rows.pick(pivots, prior.shaping()), slopes);
    }

    /** Gives the calibration of an ensemble that it is a member of. */
    Calibration calibration(List<String> groups, Ensemble ensemble, List<Calibration.Form> forms) {
        return new Calibration(
                groups, equation.sample().fluids(), equation.sample().sources(), scale, ensemble, forms);
    }

    /** Gives the mean levels of some fits to the same rows. A lone fluid or source has none. */
    static Levels levels(List<SafeFit> fits, boolean learned) {
        SafeFit first = fits.get(0);
        if (first.solution.problem().clusters().offsets().isEmpty()) {
            return Levels.NONE;
        }
        Sample sample = first.equation.sample();
        return new Levels(
                means(
                        fits,
                        sample.fluids(),
                        fit -> fit.equation.departure(learned).fluids()),
                means(fits, sample.fluids(), SafeFit::levelErrors),
                means(
                        fits,
                        sample.sources(),
                        fit -> fit.equation.departure(learned).sources()),
                mean(fits, fit -> fit.equation.spreads().fluid()),
                mean(fits, fit -> fit.equation.spreads().source()));
    }

    private static double mean(List<SafeFit> fits, ToDoubleFunction<SafeFit> value) {
        return fits.stream().mapToDouble(value).average().orElseThrow();
    }

    private static Map<String, Double> means(
            List<SafeFit> fits, List<String> names, Function<SafeFit, double[]> values) {
        Map<String, Double> means = new TreeMap<>();
        for (int i = 0; i < names.size() && names.size() > 1; i++) {
            int number = i;
            means.put(names.get(i), mean(fits, fit -> values.apply(fit)[number]));
        }
        return means;
    }
}
